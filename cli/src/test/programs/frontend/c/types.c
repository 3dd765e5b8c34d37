#include "check.h"
#include <stddef.h>
#include <stdint.h>

struct Padded { char a; long b; short c; };
struct __attribute__((packed)) Packed { char a; long b; short c; };
struct Aligned { char a; int b __attribute__((aligned(4 * sizeof(int)))); _Alignas(32) char c; };
#pragma pack(push, 2)
struct Limited { char a; long b; };
#pragma pack(pop)
struct Bits { unsigned a : 3; int b : 4; unsigned : 0; unsigned char c : 7, d : 2; long e : 40; };
struct Nested { int tag; union { struct { short low, high; }; int whole; }; char rest[]; };
enum Small { ONE = 1, TWO, TEN = TWO * 5 };
enum __attribute__((packed)) Tiny { LOW, HIGH = 200 };
enum Wide { BIG = 1L << 40 };
typedef int word __attribute__((mode(DI)));

void test_layout(void) {
  CHECK(sizeof(struct Padded) == 24 && offsetof(struct Padded, c) == 16);
  CHECK(sizeof(struct Packed) == 11 && _Alignof(struct Packed) == 1);
  CHECK(offsetof(struct Aligned, b) == 16 && sizeof(struct Aligned) == 64);
  CHECK(sizeof(struct Limited) == 10 && sizeof(struct Bits) == 16);
  CHECK(sizeof(struct Nested) == 8 && offsetof(struct Nested, high) == 6);
  CHECK(sizeof(enum Tiny) == 1 && sizeof(enum Wide) == 8 && TEN == 10 && sizeof(word) == 8);
  DONE(); // expect: debug
}

void test_bit_fields(void) {
  struct Bits bits = {0};
  CHECK((bits.a = 9) == 1);
  bits.b = 15;
  bits.d = 3;
  CHECK(bits.b == -1 && bits.a - 2 < 0 && bits.c == 0);
  CHECK(bits.d++ == 3 && bits.d == 0);
  DONE(); // expect: debug
}

void test_conversions(void) {
  unsigned char byte = 200;
  int minus = -1;
  CHECK(byte + byte == 400 && (unsigned char)(byte + byte) == 144);
  CHECK(!(minus < 1u) && minus < 1L && (minus >> 1) == -1 && -7 / 2 == -3 && -7 % 2 == -1);
  CHECK(sizeof(0x80000000) == 4 && sizeof(2147483648) == 8 && sizeof('a') == 4 && '\377' == -1);
  CHECK((_Bool)256 == 1 && (int)(2.5 * 2) == 5 && 010 + 0b11 == 11 && 'ab' == 0x6162);
  byte += 100;
  CHECK(byte == 44 && (minus ? minus : 1u) > 0);
  DONE(); // expect: debug
}

void test_strings(void) {
  const char *joined = "\x41" "B\n";
  CHECK(joined[0] == 'A' && joined[1] == 'B' && joined[2] == 10 && joined[3] == 0);
  CHECK(sizeof("é") == 3 && sizeof(L"é") == 8 && sizeof(u"\U0001F600") == 6 && L"é"[0] == 0xe9);
  CHECK(sizeof(__func__) == 13);
  DONE(); // expect: debug
}

#define KIND(x) _Generic((x), int: 1, long: 2, char *: 3, const char *: 4, default: 0)

void test_generic_and_typeof(void) {
  char text[4];
  const short small = 1;
  __typeof__(small + 1L) wide = 0;
  __auto_type pointer = text;
  CHECK(KIND(small + 1) == 1 && KIND(wide) == 2 && KIND(pointer) == 3 && KIND(small) == 0);
  CHECK(__builtin_types_compatible_p(int32_t, int) && !__builtin_types_compatible_p(long, long long));
  DONE(); // expect: debug
}

static int last(int rows, int columns, int cells[rows][columns]) { return cells[rows - 1][columns - 1]; }

void test_variable_length(void) {
  int n = 3;
  int cells[n][n + 1];
  n = 100;
  cells[2][3] = 7;
  CHECK(sizeof cells == 48 && sizeof cells[0] == 16 && last(3, 4, cells) == 7);
  DONE(); // expect: debug
}
