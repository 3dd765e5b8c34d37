#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#define SLOTS (2 * 4)
enum colour { RED = 1, GREEN, BLUE };
struct stack { int depth; };
struct options { int speed; struct { int low, high; } limits; };
int wire_int(void), flush(int);
size_t wire_size(void);
char *wire_text(void), *find_blank(char *);
void pick(int), retry(int), set_colour(enum colour), put_char(int), slice(size_t, size_t, size_t), area(unsigned, unsigned);
void align(size_t), create(int, int), window(int, int, int), fill(void *, size_t), set_name(const char *);
void blend(void *, const void *, size_t), seek_in(const char *, const char *), push(struct stack *);
void configure(struct options), set_letter(char), set_mask(unsigned);

void the_macro_wins_over_the_constant(void) {
  pick(7);
  pick(8); // expect: invalid-argument "The 1st argument to 'pick' is 8 but must be within [0, 7]"
}
void the_constant_serves_otherwise(void) {
  retry(10);
  retry(11); // expect: invalid-argument "is 11"
}
void enumerators_print_merged(void) {
  set_colour(BLUE);
  set_colour(0); // expect: invalid-argument "[1, 3]"
}
void adjacent_ranges_print_merged(void) {
  put_char(EOF);
  put_char(-2); // expect: invalid-argument "[-1, 255]"
}
void a_sum_does_not_wrap(void) {
  slice(4, 4, 8);
  slice(SIZE_MAX, 2, 8); // expect: invalid-argument
}
void a_test_that_wraps_is_no_bound(size_t total) {
  size_t offset = wire_size(), length = wire_size();
  if (offset + length <= 512)
    slice(offset, length, 512); // expect: invalid-argument
}
void a_test_that_cannot_wrap(size_t total) {
  size_t offset = wire_size(), length = wire_size();
  if (offset <= total && length <= total - offset)
    slice(offset, length, total);
}
void a_product_does_not_wrap(void) {
  area(64, 64);
  area(65536, 65536); // expect: invalid-argument
}
void both_factors_bounded(void) {
  unsigned width = wire_int(), height = wire_int();
  if (width <= 64 && height <= 64)
    area(width, height);
  if (width <= 64 && height <= 65)
    area(width, height); // expect: invalid-argument
}
void remainders(void) {
  size_t size = wire_size();
  if (size % 8 == 0)
    align(size);
  align(12); // expect: invalid-argument
}
void flags_of_a_system_header(void) {
  create(O_RDONLY, 0);
  create(O_CREAT | O_WRONLY, 0600);
  create(O_CREAT | O_WRONLY, 0); // expect: invalid-argument
}
void the_ends_are_expressions(int low) {
  window(low, low + 1, low + 2);
  window(low, low + 3, low + 2); // expect: invalid-argument
}
void bytes_count_to_the_end(void) {
  int32_t cells[8];
  fill(cells + 6, 2);
  fill(cells + 6, 3); // expect: out-of-bounds
}
void lengths(void) {
  char name[16] = "abcd";
  strcat(name, "efgh");
  set_name(name);
  strcat(name, "i");
  set_name(name + 1);
  set_name(name); // expect: invalid-argument
}
void an_untrusted_length(void) {
  char *name = wire_text();
  if (strlen(name) > 8)
    return;
  if (strlen(name) > 0)
    set_name(name);
  set_name(name); // expect: invalid-argument
}
void a_first_character_is_a_length(void) {
  char *name = wire_text();
  if (*name && strlen(name) <= 8)
    set_name(name);
}
void overlap(char *row) {
  blend(row, row + 8, 8);
  blend(row + 8, row, 9); // expect: overlapping-buffers
}
void places(void) {
  char text[16] = "a b", other[16] = "";
  char *blank = find_blank(text + 1);
  if (blank)
    seek_in(blank, text);
  seek_in(other, text); // expect: invalid-argument
}
void before_the_start(char *text) {
  seek_in(text + 2, text + 2);
  seek_in(text + 1, text + 2); // expect: invalid-argument
}
void old_values(void) {
  struct stack stack = {0};
  push(&stack);
  push(&stack);
  push(&stack); // expect: invalid-argument
}
void fields_by_value(void) {
  configure((struct options){1, {2, 3}});
  configure((struct options){1, {3, 2}}); // expect: invalid-argument
}
void error_numbers(void) {
  errno = 0;
  if (flush(1) == 0)
    pick(errno);
  else
    pick(errno); // expect: invalid-argument "is 11"
}
void characters(void) {
  set_letter('z');
  set_letter('A'); // expect: invalid-argument
}
void bits(void) {
  set_mask(7);
  set_mask(8); // expect: invalid-argument
}
