int divisor = 1;

__attribute__((constructor)) static void early(void) { divisor = 0; }
