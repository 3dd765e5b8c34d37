#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
struct info { int count, spare; };
struct message { const char *data; size_t size; };
struct range { int low, high; };
int wire_int(void), get_handle(int **), smaller(int, int), clamp(int, int, int), valid_index(int, int), only_negative(int);
char *wire_text(void), *make_buffer(size_t), *make_name(void), *pass(char *);
size_t text_size(const char *);
void get_length(size_t *), get_info(struct info *), terminate(char *, size_t), check(int), copy_items(void *, const void *, size_t, size_t);
void copy_text(char *, const char *), receive_into(void *, size_t *), send_message(const struct message *), optional_out(void *, size_t);
void set_ratio(double), set_byte(unsigned char), set_big(uint64_t), set_flag(bool), log_at(int, const char *, ...), need_text(const char *);
void two(int, int);
struct range make_range(void);
static int table[8];

int an_out_pointer(void) {
  int *handle;
  get_handle(&handle);
  return *handle; // expect: null-dereference
}
int an_out_pointer_checked(void) {
  int *handle = NULL;
  if (get_handle(&handle) != 0)
    return 0;
  return table[*handle ? 8 : 0]; // expect: out-of-bounds
}
int an_out_field(void) {
  struct info info;
  get_info(&info);
  return table[info.count + 7]; // expect: out-of-bounds
}
void an_ensured_terminator(void) {
  char from[16], to[16];
  terminate(from, sizeof from);
  strcpy(to, from);
}
void an_ensured_size(void) {
  char *buffer = make_buffer(8);
  buffer[7] = 0;
  buffer[8] = 0; // expect: out-of-bounds
}
void an_ensured_length(void) {
  char to[12];
  strcpy(to, make_name()); // expect: out-of-bounds
}
int an_ensured_bound(void) {
  int index = smaller(wire_int(), 7);
  return index < 0 ? 0 : table[index];
}
void the_same_pointer(void) {
  char buffer[4];
  system(pass(wire_text())); // expect: command-injection
  pass(buffer)[4] = 0; // expect: out-of-bounds
}
void the_same_memory(void) { free(pass(malloc(4))); }
void a_size_to_fit(void) {
  char *text = wire_text(), small[8];
  if (text_size(text) <= sizeof small)
    strcpy(small, text);
  memcpy(small, text, text_size(text)); // expect: out-of-bounds
}
int clamped(void) { return table[clamp(wire_int(), 0, 7)]; }
int clamped_too_wide(void) { return table[clamp(wire_int(), 0, 8)]; } // expect: out-of-bounds
int validated(void) {
  int index = wire_int();
  return valid_index(index, 8) ? table[index] : 0;
}
int asserted(void) {
  int index = wire_int();
  check(index >= 0);
  check(index < 8);
  return table[index];
}
int no_case_applies(void) {
  only_negative(1);
  return table[8]; // expect: out-of-bounds
}
void a_product(const int *from) {
  size_t count;
  get_length(&count);
  if (count <= 8)
    copy_items(table, from, count, sizeof(int));
  if (count * sizeof(int) <= sizeof table)
    copy_items(table, from, count, sizeof(int)); // expect: out-of-bounds
}
void a_length_as_a_count(void) {
  char to[4];
  copy_text(to, "abc");
  copy_text(to, wire_text()); // expect: out-of-bounds
}
void a_count_behind_a_pointer(void) {
  char to[4];
  size_t size = 5;
  receive_into(to, &size); // expect: out-of-bounds
}
void a_buffer_in_a_field(void) {
  send_message(&(struct message){"abc", 4});
  send_message(&(struct message){"abc", 5}); // expect: out-of-bounds
}
void optional(void) {
  optional_out(NULL, 100);
  optional_out(table, 32);
  optional_out(table, 33); // expect: out-of-bounds
}
void a_floating_argument(void) { set_ratio(0.5); }
void after_conversion(void) {
  set_byte(256);
  set_byte(-1); // expect: invalid-argument "is 255"
}
void the_widest(void) { set_big(-1); } // expect: invalid-argument "18446744073709551615"
void a_truth_value(void) {
  set_flag(2);
  set_flag(0); // expect: invalid-argument
}
void variadic(void) { log_at(8, "%d", 1); } // expect: invalid-argument
void untrusted_is_not_null(void) { need_text(wire_text()); }
int a_struct_result(void) {
  struct range range = make_range();
  return range.low < range.high ? 0 : table[8];
}
void each_untrusted_argument(void) {
  two(wire_int(), 1); // expect: invalid-argument "1st"
  two(1, wire_int()); // expect: invalid-argument "2nd"
}
void assumed_after_a_report(void) {
  int value = wire_int();
  two(value, 1); // expect: invalid-argument
  two(1, value);
}
