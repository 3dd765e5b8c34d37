// A program that hardly ever frees says so once.
#include <stdlib.h>

int make1(void) { return malloc(1) != NULL; } // expect: memory-leak
int make2(void) { return malloc(2) != NULL; }
int make3(void) { return malloc(3) != NULL; }
int make4(void) { return malloc(4) != NULL; }
int make5(void) { return malloc(5) != NULL; }
int make6(void) { return malloc(6) != NULL; }
int make7(void) { return malloc(7) != NULL; }
int make8(void) { return malloc(8) != NULL; }
int make9(void) { return malloc(9) != NULL; }
int make10(void) { return malloc(10) != NULL; }
int make11(void) { return malloc(11) != NULL; }
void by_exception(char *text) { free(text); }
