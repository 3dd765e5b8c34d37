// What a compiler makes of these differs most from the source: cleanups, bit-fields, tables, counts and guards.
#include <cstdlib>
#include <exception>

#define RELEASE(p) do { if (p) free(p); } while (0)
struct Guard { Guard(); ~Guard(); };

void a_return_past_a_destructor(bool early) {
  char *block = (char *)malloc(4); // expect: memory-leak
  Guard guard;
  if (early)
    return; // expect-note: "The memory is lost"
  free(block);
}
int a_loop_with_two_tests(int *cell, int count) {
  while (count > 0 && !cell) // expect-note: "Assuming 'cell' is false"
    return *cell; // expect: null-dereference
  return 0;
}
int a_choice_of_constants(bool none) {
  int parts = none ? 0 : 2;
  return 10 / parts; // expect: division-by-zero "'parts'"
}
int within_a_macro(int *cell) {
  RELEASE(cell);
  return cell ? *cell : 0; // expect: memory-use-after-release
}

struct Bits { unsigned low : 3; int middle : 5; unsigned long high : 40; };
int bits_beside_unset_ones() {
  Bits bits;
  bits.low = 2;
  bits.middle = -1;
  bits.middle += 1;
  return bits.low / bits.middle; // expect: division-by-zero
}
struct Tagged { int tag; union { int *cell; long number; }; };
int an_anonymous_member() {
  Tagged tagged;
  tagged.cell = nullptr;
  return *tagged.cell; // expect: null-dereference "'tagged.cell'"
}
struct Setting { int *cell; int count; };
int a_constant_initializer() {
  Setting setting = {nullptr, 3};
  return *setting.cell; // expect: null-dereference
}

struct Failure : std::exception { int *cell = nullptr; };
struct Other {};
int the_right_handler() {
  try {
    throw Failure();
  } catch (const Other &) {
    return *(int *)nullptr;
  } catch (Failure &failure) {
    return *failure.cell; // expect: null-dereference
  }
}

struct Counted { ~Counted(); int value; };
void an_array_with_a_count(int count) {
  Counted *right = new Counted[count & 7];
  delete[] right;
  Counted *wrong = new Counted[2];
  delete wrong; // expect: memory-wrong-release
}

struct First { virtual int one() { return 1; } virtual ~First() {} };
struct Second { virtual int two() { return 1; } virtual ~Second() {} int zero = 0; };
struct Both : First, Second { int two() override { return zero; } };
int a_second_base() {
  Both both;
  Second *second = &both;
  return 1 / second->two(); // expect: division-by-zero
}
int a_deleting_destructor() {
  First *first = new Both;
  delete first;
  return first->one(); // expect: memory-use-after-release
}
struct Top { int zero = 0; virtual int get() { return 1; } };
struct Left : virtual Top {};
struct Right : virtual Top { int get() override { return zero; } };
struct Bottom : Left, Right {};
int a_virtual_base() {
  Bottom bottom;
  Left &left = bottom;
  return 1 / left.get(); // expect: division-by-zero
}

// Members that are copied as one block, and an object that is read as bytes, lie within the whole and not the first.
struct Entry { char name[4]; int count; Guard guard; Entry(); };
int several_members_at_once(const Entry &entry) {
  Entry copy = entry;
  return ((const char *)&copy)[5] + copy.name[4]; // expect: out-of-bounds "name"
}
unsigned the_highest_bit() {
  int bit = 31;
  return 1u << bit;
}
