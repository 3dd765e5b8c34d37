extern int divisor;

int main(void) { return 10 / divisor; } // expect: division-by-zero
