#include <ctype.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
char *wire_text(void), *unknown_copy(const char *);
int wire_int(void);
double wire_real(void);
void wire_fill(void *, size_t), unknown_edit(char *), run(const char *), run_number(long), run_real(double);

void arithmetic_and_casts(int clean) {
  int value = wire_int();
  run_number(value * 3 + clean); // expect: run
  run_number((unsigned char)value); // expect: run
  run_number(~value >> 2); // expect: run
  run_number(clean / (value | 1)); // expect: run
  run_number(value * value); // expect: run
  run_real(value * 0.5); // expect: run
  run_number((long)(wire_real() + 1)); // expect: run
  run_number(value > 5 ? 1 : 2);
  value = clean;
  run_number(value);
}

void bytes_into_a_number(void) {
  unsigned char header[4];
  wire_fill(header, sizeof header);
  run_number(header[0] << 8 | header[1]); // expect: run
  uint32_t length;
  memcpy(&length, header, sizeof length);
  run_number(__builtin_bswap32(length)); // expect: run
  run_number(*(uint16_t *)(header + 2)); // expect: run
}

void unions_and_bit_fields(void) {
  union { int whole; unsigned char parts[4]; struct { unsigned low : 4, high : 4; } bits; } word;
  word.whole = wire_int();
  run_number(word.parts[2]); // expect: run
  run_number(word.bits.high); // expect: run
  word.parts[2] = 0;
  run_number(word.parts[2]);
  struct { unsigned kind : 4, size : 12; } flags = {1, 2};
  flags.size = wire_int();
  run_number(flags.kind);
  run_number(flags.size); // expect: run
}

static void copy_by_hand(char *to, const char *from) {
  while ((*to++ = *from++))
    ;
}

static void lower_case(char *to, const char *from, size_t size) {
  size_t i;
  for (i = 0; i + 1 < size && from[i]; i++)
    to[i] = tolower((unsigned char)from[i]);
  to[i] = 0;
}

void loops_that_copy(char *first, char *second) {
  copy_by_hand(first, wire_text());
  run(first); // expect: run
  char lowered[64];
  lower_case(lowered, wire_text(), sizeof lowered);
  run(lowered); // expect: run
  copy_by_hand(second, "date");
  run(second);
}

void a_number_parsed_by_hand(void) {
  long number = 0;
  for (const char *digit = wire_text(); *digit >= '0' && *digit <= '9'; digit++)
    number = number * 10 + (*digit - '0');
  run_number(number); // expect: run
}

void overwritten(void) {
  char line[32];
  wire_fill(line, sizeof line);
  strcpy(line, "date");
  run(line);
  wire_fill(line, sizeof line);
  memset(line, 0, sizeof line);
  run(line);
  wire_fill(line, sizeof line);
  line[0] = 0;
  run(line);
  wire_fill(line, sizeof line);
  snprintf(line, sizeof line, "%d", 7);
  run(line);
  wire_fill(line, sizeof line);
  line[0] = 'x';
  run(line); // expect: run
}

void cleared_by_a_loop(void) {
  char line[32];
  wire_fill(line, sizeof line);
  for (int i = 0; i < 32; i++)
    line[i] = 0;
  run(line);
}

void functions_with_no_rule(void) {
  run(unknown_copy(wire_text()));
  char line[32], clean[32] = "date";
  wire_fill(line, sizeof line);
  unknown_edit(line);
  run(line); // expect: run
  unknown_edit(clean);
  run(clean);
}

static void run_formatted(const char *format, ...) {
  char command[128];
  va_list values;
  va_start(values, format);
  vsnprintf(command, sizeof command, format, values);
  va_end(values);
  run(command); // expect: run
}

static void run_second(int count, ...) {
  va_list values;
  va_start(values, count);
  run(va_arg(values, char *));
  run(va_arg(values, char *)); // expect: run
  va_end(values);
}

void variadic_wrappers(void) {
  run_formatted("cat %s", wire_text());
  run_second(2, "fixed", wire_text());
}

struct job { char *command; struct job *next; };
static struct job *queue;

static void enqueue(char *command) {
  struct job *job = malloc(sizeof *job);
  if (!job)
    abort();
  *job = (struct job){command, queue};
  queue = job;
}

void through_a_global_list(void) {
  enqueue(wire_text());
  enqueue("date");
  run(queue->command);
  run(queue->next->command); // expect: run
}

void through_a_growing_buffer(void) {
  char *text = strdup(wire_text());
  if (!text)
    return;
  char *larger = realloc(text, strlen(text) + 8);
  if (!larger)
    abort();
  strcat(larger, " &");
  run(larger); // expect: run
  free(larger);
}

void at_an_unknown_index(int slot) {
  char *commands[4] = {"a", "b", "c", "d"};
  commands[slot] = wire_text();
  run(commands[slot]); // expect: run
}

void chosen_from_a_table(void) {
  static const char *const commands[] = {"date", "uptime"};
  run(commands[wire_int() & 1]);
}

static char *skip_blanks(char *text) { return *text == ' ' ? skip_blanks(text + 1) : text; }
void through_recursion(void) {
  run(skip_blanks(wire_text())); // expect: run
}

static char *one(char *text) { return text; }
static char *two(char *text) { return one(text); }
static char *three(char *text) { return two(text); }
static char *four(char *text) { return three(text); }
static char *five(char *text) { return four(text); }
static char *six(char *text) { return five(text); }
static char *seven(char *text) { return six(text); }
void through_many_calls(void) {
  run(seven(wire_text())); // expect: run
}

void in_the_next_round(int rounds) {
  const char *previous = "date";
  while (rounds--) {
    run(previous); // expect: run
    previous = wire_text();
  }
}

void after_a_long_loop(void) {
  char *text = wire_text();
  int sum = 0;
  for (int i = 0; i < 5000; i++)
    sum += i;
  run(text); // expect: run
}

void in_a_late_round(void) {
  char *text = wire_text();
  for (int i = 0; i < 100; i++)
    if (i == 57)
      run(text); // expect: run
}

void on_no_real_path(int remote) {
  const char *command = remote ? wire_text() : "date";
  if (!remote)
    run(command);
}
