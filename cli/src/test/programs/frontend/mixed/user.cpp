extern "C" int divisor(void);
extern "C" { extern const int limit; }
namespace other { int divisor(); }

int through_c() { return 1 / divisor(); } // expect: division-by-zero
int through_a_variable() { return 1 / limit; } // expect: division-by-zero
int namesake() { return 1 / other::divisor(); }

template <class T> struct Shelf { T count(); };
template <class T> T width();
int through_an_instance(Shelf<int> &shelf) { return 1 / shelf.count(); } // expect: division-by-zero
int through_a_function_instance() { return 1 / width<int>(); } // expect: division-by-zero
