extern "C" int divisor(void);
extern "C" { extern int limit; }
namespace other { int divisor(); }

int through_c() { return 1 / divisor(); } // expect: division-by-zero
int through_a_variable() { return 1 / limit; } // expect: division-by-zero
int namesake() { return 1 / other::divisor(); }
