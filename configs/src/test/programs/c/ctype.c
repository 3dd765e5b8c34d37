#include <ctype.h>
#include <stdio.h>
#include <wctype.h>

int too_large(void) { return (isalpha)(300); } // expect: invalid-argument "[-1, 255]"
int any_result_of_getchar(void) { return (isspace)(getchar()); }
int a_plain_char(void) { return (isupper)((char)getchar()); }
int through_the_macro(void) { return isalpha(getchar()); }

int any_number(void) {
  int code;
  return scanf("%d", &code) == 1 && (isprint)(code); // expect: invalid-argument
}

int digit_as_an_index(void) {
  static const int weights[10] = {1};
  int c = getchar();
  return (isdigit)(c) ? weights[c - '0'] : 0;
}

int hexadecimal_digit_as_an_index(void) {
  static const int weights[10] = {1};
  int c = getchar();
  return (isxdigit)(c) ? weights[c - '0'] : 0; // expect: out-of-bounds
}

int the_case_is_explained(int c) {
  static const int weights[10] = {1};
  if (!(isdigit)(c)) // expect-note: "Assuming the character is a digit"
    return 0;
  return weights[c]; // expect: out-of-bounds
}

int lowered_byte_as_an_index(const int *unused) {
  static int counts[256];
  return counts[(tolower)((unsigned char)getchar())];
}

int wide_digit(wint_t c) {
  static const int weights[10] = {1};
  return iswdigit(c) ? weights[c - '0'] : 0;
}
