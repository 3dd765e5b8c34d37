#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
void say(int level, const char *format, ...) __attribute__((__format__(__printf__, 2, 3)));
void say_list(const char *format, va_list values) __attribute__((format(printf, 1, 0)));
int parse(const char *text, const char *format, ...) __attribute__((format(scanf, 2, 3)));
void link_all(int *first, int count, int *second) __attribute__((nonnull));
void link_second(int *first, int *second) __attribute__((nonnull(2)));
void give_up(void) __attribute__((noreturn));
_Noreturn void stop(void);
void fill_ints(int *cells, size_t count) __attribute__((access(write_only, 1, 2)));
void read_one(const long *cell) __attribute__((access(read_only, 1)));
void *table_new(size_t count, size_t size) __attribute__((alloc_size(1, 2)));
struct image;
void image_drop(int why, struct image *image);
struct image *image_load(void) __attribute__((malloc, malloc(image_drop, 2)));
char *text_new(void) __attribute__((malloc(free)));

void formats(va_list values) {
  say(1, "%s", getenv("USER") ?: "");
  say(1, getenv("USER")); // expect: format-string
  say_list(getenv("USER"), values); // expect: format-string
  char word[4];
  parse("abc", "%3s", word);
}

void pointers(int *cell, int choice) {
  link_second(NULL, cell);
  if (choice)
    link_second(cell, NULL); // expect: null-argument "2nd argument"
  else
    link_all(cell, 0, NULL); // expect: null-argument "3rd argument"
}

int exits(int *first, int *second) {
  if (!first)
    give_up();
  if (!second)
    stop();
  return *first + *second;
}

void access_counts_elements(void) {
  int cells[4];
  fill_ints(cells, 4);
  fill_ints(cells, 5); // expect: out-of-bounds
}

void access_without_a_count(void) {
  long cells[2] = {0};
  read_one(cells + 1);
  read_one(cells + 2); // expect: out-of-bounds
}

void sizes(void) {
  int *table = table_new(3, sizeof *table);
  table[2] = 0;
  table[3] = 0; // expect: out-of-bounds
}

void paired(void) {
  image_drop(0, image_load());
  free(text_new());
  text_new(); // expect: memory-leak
}

void mispaired(void) { free(image_load()); } // expect: memory-wrong-release

struct request { char *command; unsigned size; };
__attribute__((tainted_args)) void on_request(struct request *request) {
  system(request->command); // expect: command-injection
}

struct operations { void (*store)(const char *, size_t) __attribute__((tainted_args)); };
static void store(const char *data, size_t size) {
  char copy[16];
  memcpy(copy, data, size); // expect: out-of-bounds
}
const struct operations operations = {.store = store};

__attribute__((format(printf, 1, 2))) static void die(const char *format, ...) { exit(format[0]); }
int an_attribute_does_not_hide_the_body(int *cell) {
  if (!cell)
    die("no cell");
  return *cell;
}

__attribute__((nonnull)) static void release(char *text) { free(text); }
void nor_what_the_body_releases(char *text) {
  release(text);
  puts(text); // expect: memory-use-after-release
}
