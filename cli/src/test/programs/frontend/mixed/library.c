int divisor(void) { return 0; }
int limit = 0;
