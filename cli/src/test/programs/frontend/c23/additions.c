#define ZERO_IF(condition) (1 / !(condition))

enum kind : unsigned char;
enum kind : unsigned char { small = 1, large = 200 };
enum : long long { wide = 1 };

int fixed_enums(void) {
  return ZERO_IF(sizeof(enum kind) == 1 && sizeof wide == 8 && large == 200); // expect: division-by-zero
}

int precise_integers(void) {
  unsigned _BitInt(7) low = 127;
  _BitInt(20) middle = -1;
  low += 3uwb;
  return ZERO_IF(low == 2 && middle < 0 && sizeof middle == 4 && sizeof(low + low) == 1); // expect: division-by-zero
}

int inferred_types(void) {
  constexpr long long big = 1LL << 40;
  auto copy = big;
  goto declaration;
declaration:
  typeof_unqual(big) changed = copy;
  changed++;
  return ZERO_IF(copy == big && sizeof changed == 8 && 1'000 == 0b1111101000); // expect: division-by-zero
}

int unqualified(void) {
  const int one = 1;
  typeof_unqual(one) count = 1;
  count++;
  return ZERO_IF(count == 2); // expect: division-by-zero
}

int embedded(void) {
  static const char start[] = {
#embed "additions.c" limit(3) suffix(, 0)
  };
  return ZERO_IF(sizeof start == 4 && start[0] == '#' && start[2] == 'e'); // expect: division-by-zero
}
