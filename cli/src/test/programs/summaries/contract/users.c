// Summaries that describe their effects with 'ensures' alone.
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

enum { CLOSED, OPEN };
struct stack { int depth, limit; };
struct info { int size, kind; };
struct conn { int state; };
struct packet { size_t size; char *data; };
struct index { unsigned count; };
extern int calls;
int wire_int(void);
char *wire_text(void);
long net_read(void *, size_t);
int parse(const char *, int *);
int describe(const char *, struct info *);
void push(struct stack *), pop(struct stack *), reserve(struct stack *, int);
int depth_of(struct stack *);
void get_name(char *), get_short_name(char *, size_t);
int get_block(char **, size_t);
char *load_file(size_t *);
struct packet *new_packet(size_t);
char *at_least(size_t);
char *next_line(char *, size_t);
void skip_word(const char *, const char **);
void count_it(void);
int conn_open(struct conn *), conn_try(struct conn *);
void conn_send(struct conn *);
void area(int, int), window(int, int, int), set_name(const char *), fill(void *, size_t);
size_t my_strlen(const char *);
char *my_strcpy(char *, const char *);
void my_strcat(char *, const char *);
char *my_dup(const char *);
char *my_find(const char *, int);
void my_zero(char *, size_t);
int divide(int, int), is_small(int), is_tiny(int), pick(int);
int at(const struct index *, unsigned);
void plain(void *), swap(int *, int *);
struct stack *maybe(void);
static int table[8];

int an_out_parameter_is_set(void) {
  int n;
  parse("1", &n);
  return n;
}

int an_out_parameter_changes(void) {
  int n = 0;
  parse("1", &n);
  return 10 / n;
}

int an_object_changes(void) {
  struct info i = {0};
  if (describe("x", &i)) return 0;
  return 10 / i.size;
}

void other_fields_stay(void) {
  struct stack s = {0, 2};
  push(&s);
  push(&s);
  push(&s); // expect: invalid-argument
}

void counting_down(void) {
  struct stack s = {0, 2};
  push(&s);
  pop(&s);
  pop(&s); // expect: invalid-argument
}

int a_getter_only_reads(void) {
  struct stack s = {0, 2};
  return 10 / depth_of(&s); // expect: division-by-zero
}

int a_field_named_last(void) {
  struct stack s = {0, 0};
  reserve(&s, 4);
  push(&s);
  return table[s.depth + 7]; // expect: out-of-bounds
}

void an_exact_length(void) {
  char n[32], s[12];
  get_name(n);
  strcpy(s, n); // expect: out-of-bounds
}

void a_bounded_length(void) {
  char n[8], s[8];
  get_short_name(n, sizeof n);
  strcpy(s, n);
}

void a_sized_out_pointer(void) {
  char *b;
  if (get_block(&b, 4) == 0) b[4] = 0; // expect: out-of-bounds
}

void a_size_in_an_out_parameter(void) {
  size_t n;
  char *b = load_file(&n);
  b[n] = 0; // expect: out-of-bounds
}

void a_sized_field(void) {
  struct packet *p = new_packet(4);
  p->data[p->size] = 0; // expect: out-of-bounds
}

void a_least_size(void) {
  char *b = at_least(8);
  int i = wire_int();
  if (i >= 0 && i < 8) b[i] = 0;
}

void an_unbounded_index(void) {
  char *b = at_least(8);
  b[wire_int()] = 0; // expect: out-of-bounds
}

void the_argument_or_null(void) {
  char b[8];
  char *l = next_line(b, 8);
  if (l) l[8] = 0; // expect: out-of-bounds
}

char a_place_stored(void) {
  char b[8] = "a b";
  const char *r;
  skip_word(b, &r);
  return r[8]; // expect: out-of-bounds
}

int a_global_counter(void) {
  calls = 7;
  count_it();
  return table[calls]; // expect: out-of-bounds
}

void a_state_that_is_checked(void) {
  struct conn c = {CLOSED};
  if (conn_open(&c) == 0) conn_send(&c);
}

void a_state_that_one_case_sets(void) {
  struct conn c = {CLOSED};
  conn_try(&c);
  conn_send(&c); // expect: invalid-argument
}

void an_untrusted_count(void) {
  char b[8];
  long n = net_read(b, 8);
  if (n > 0) b[n] = 0; // expect: out-of-bounds
}

void an_untrusted_count_with_room(void) {
  char b[8];
  long n = net_read(b, 7);
  if (n > 0) b[n] = 0;
}

void words_for_a_product(void) {
  area(65536, 65536); // expect: invalid-argument "but 'width' is 65536 and 'height' is 65536"
}

void words_for_an_unknown_end(int l) {
  window(l, wire_int(), 9); // expect: invalid-argument "'value' is untrusted"
}

void words_for_known_ends(void) {
  window(1, 12, 9); // expect: invalid-argument "is 12 but must be within [1, 9]"
}

void words_for_a_length(void) {
  set_name("123456789"); // expect: invalid-argument "'strlen(name)' is 9"
}

void words_for_a_size(void) {
  int b[4];
  fill(b, 5); // expect: out-of-bounds "'bytes(buf)' is 16 and 'count' is 5"
}

void words_for_a_formula(const char *n) {
  char *b = malloc(strlen(n));
  strcpy(b, n); // expect: out-of-bounds "as many bytes as the length of the string in argument 'n' + 1"
  free(b);
}

int a_length(void) {
  return table[my_strlen("12345678")]; // expect: out-of-bounds
}

void lengths_add_up(void) {
  char b[8];
  my_strcpy(b, "1234");
  my_strcat(b, "567");
  my_strcat(b, "8"); // expect: out-of-bounds "'strlen(to)' is 7"
}

void an_untrusted_length(void) {
  char b[8];
  my_strcpy(b, wire_text()); // expect: out-of-bounds "'strlen(from)' is untrusted"
}

void a_checked_length(void) {
  char b[8];
  char *s = wire_text();
  if (my_strlen(s) < 8) my_strcpy(b, s);
}

void an_overlap(void) {
  char b[8] = "abc";
  my_strcpy(b, b); // expect: overlapping-buffers
}

void no_overlap(void) {
  char b[8] = "abc";
  my_strcpy(b + 4, b);
}

void a_duplicate(void) {
  char *d = my_dup("abc");
  strcat(d, "d"); // expect: out-of-bounds
}

char a_search_that_fails(const char *s) {
  return *my_find(s, 'a'); // expect: null-dereference
}

int a_written_element(void) {
  char b[4];
  my_zero(b, 4);
  return 10 / b[0]; // expect: division-by-zero
}

int a_quotient(void) {
  return table[divide(16, 2)]; // expect: out-of-bounds
}

int a_predicate(void) {
  int i = wire_int();
  return i >= 0 && is_small(i) ? table[i] : 0;
}

int an_implication(void) {
  int i = wire_int();
  return is_tiny(i) ? table[i] : 0;
}

int a_choice(int x) {
  int i = pick(x);
  return x > 0 ? table[i] : 0; // expect: out-of-bounds
}

int an_unchecked_index(const struct index *x) {
  return at(x, wire_int()); // expect: invalid-argument "index < table->count"
}

int a_checked_index(const struct index *x) {
  unsigned i = wire_int();
  return i < x->count ? at(x, i) : 0;
}

int an_index_off_by_one(const struct index *x) {
  unsigned i = wire_int();
  return i <= x->count ? at(x, i) : 0; // expect: invalid-argument
}

void a_bare_pointer(void) {
  plain(NULL); // expect: null-argument
}

int old_values_of_two_places(void) {
  int a = 1, b = 8;
  swap(&a, &b);
  return table[b] + table[a]; // expect: out-of-bounds "offset 32"
}

int a_field_of_an_optional_result(void) {
  struct stack *s = maybe();
  return s ? table[s->depth + 8] : 0; // expect: out-of-bounds
}

int a_field_of_null(void) {
  return at(NULL, 0); // expect: null-argument
}

void the_length_of_null(void) {
  set_name(NULL); // expect: null-argument
}

void the_size_of_null(void) {
  fill(NULL, 2); // expect: null-argument
}

void a_state_that_one_case_keeps(void) {
  struct conn c = {CLOSED};
  conn_open(&c); // expect-note: "opening fails"
  conn_send(&c); // expect: invalid-argument
}
