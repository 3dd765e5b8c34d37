#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

void cut_without_a_terminator(void) {
  char name[4];
  strncpy(name, "abcdef", sizeof name);
  puts(name); // expect: unterminated-string
}
void received_without_a_terminator(int peer) {
  char text[16];
  if (recv(peer, text, sizeof text, 0) > 0)
    printf("%s\n", text); // expect: unterminated-string
}
void received_into_zeros(int peer) {
  char text[16] = {0};
  if (recv(peer, text, sizeof text - 1, 0) > 0)
    printf("%s %.4s\n", text, text);
}
void a_link_has_no_terminator(void) {
  char target[64];
  if (readlink("a", target, sizeof target) > 0)
    puts(target); // expect: unterminated-string
}
void the_size_is_no_room_left(const char *more) {
  char text[8] = "abcd";
  strncat(text, "efghijkl", sizeof text); // expect: out-of-bounds
}
void room_left(void) {
  char text[8] = "abcd";
  const char *more = getenv("MORE");
  if (more)
    strncat(text, more, sizeof text - strlen(text) - 1);
}
void appended_to_nothing(void) {
  char text[8];
  strcat(text, "a"); // expect: uninitialized-value
}
void a_word_of_any_length(void) {
  char word[8];
  if (scanf("%7s", word) == 1)
    scanf("%s", word); // expect: out-of-bounds
}
void a_width_one_too_large(void) {
  char word[8];
  scanf("%8s", word); // expect: out-of-bounds
}
void a_short_for_a_long(void) {
  short number;
  scanf("%ld", &number); // expect: out-of-bounds
}
void a_number_too_wide(int peer) {
  char digits[4], enough[12];
  int number = 0;
  recv(peer, &number, sizeof number, 0);
  sprintf(enough, "%d", number);
  sprintf(digits, "%d", number & 255);
  sprintf(digits, "%d", number); // expect: out-of-bounds
}
void the_would_be_length(void) {
  char text[16];
  const char *name = getenv("NAME");
  if (!name)
    return;
  int length = snprintf(text, sizeof text, "%s", name);
  if (length > 0)
    text[length] = '!'; // expect: out-of-bounds
}
void into_itself(char *text) { sprintf(text, "%s!", text); } // expect: overlapping-buffers
void shifted(void) {
  char text[8] = "abc";
  memmove(text, text + 1, 3);
  strcpy(text, text + 1); // expect: overlapping-buffers
}
void the_size_of_a_pointer(void) {
  struct tm *when = malloc(sizeof when);
  if (when)
    memset(when, 0, sizeof *when); // expect: out-of-bounds
  free(when);
}
void bytes_for_elements(void) {
  wchar_t text[8];
  wmemset(text, 0, sizeof text); // expect: out-of-bounds
}
void an_empty_line(void) {
  char line[16];
  if (fgets(line, sizeof line, stdin))
    line[strlen(line) - 1] = 0; // expect: out-of-bounds
}
size_t a_function_is_no_string(void) { return strlen((char *)&an_empty_line); } // expect: unterminated-string
void an_unchecked_stream(void) {
  FILE *file = fopen("a", "r");
  fclose(file); // expect: null-argument
}
void elements_times_size(FILE *file) {
  int cells[4];
  fread(cells, sizeof *cells, sizeof cells, file); // expect: out-of-bounds
}
void a_failed_read_as_a_length(int from, int to) {
  char bytes[16];
  write(to, bytes, read(from, bytes, sizeof bytes)); // expect: out-of-bounds
}
int a_character_as_an_index(void) {
  static int counts[256];
  return counts[getchar()]; // expect: out-of-bounds
}
int a_digit_as_an_index(void) {
  static int counts[10];
  int c = getchar();
  return isdigit(c) ? counts[c - '0'] : 0;
}
int a_letter_as_an_index(void) {
  static int counts[26];
  int c = tolower(getchar());
  return c >= 'a' && c <= 'z' ? counts[c - 'a'] : 0;
}
void a_size_that_wraps(int peer) {
  unsigned count = 0;
  recv(peer, &count, sizeof count, 0);
  free(calloc(count, 8)); // expect: untrusted-allocation-size
}
void an_array_on_the_stack(int peer) {
  unsigned count = 1;
  recv(peer, &count, sizeof count, 0);
  char bytes[count]; // expect: untrusted-allocation-size
  memset(bytes, 0, count);
}
