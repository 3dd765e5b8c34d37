int divisor(void) { return 0; }
const int limit = 0;
