// What summaries do to out-parameters, references and objects, and to the untrusted data in them.
#include <cstdlib>
#include <cstring>

struct hdr { unsigned len; int kind; char *data; };
struct Buf {
  explicit Buf(size_t);
  void resize(size_t);
  void clear();
  char at(size_t);
  char *data();
  size_t length() const;
  size_t size;
};
int wire_int();
char *wire_text();
void get_len(int *), recv_hdr(hdr *), recv_buf(void *, size_t), decode(char *, size_t, const char *);
void run(const char *), touch(void *), peek(void *, size_t), bump(int &), take(int &);
bool fetch(int *&);
void setup(hdr *), grow(hdr *), opt(void *, size_t), opt2(void *, size_t);
static int table[8];

int an_untrusted_number_in_a_range() {
  int n;
  get_len(&n);
  return table[n]; // expect: out-of-bounds
}

int a_range_that_fits() {
  int n;
  get_len(&n);
  int u[9] = {};
  return u[n];
}

void an_untrusted_field_that_fits(char *s) {
  hdr h;
  recv_hdr(&h);
  char b[16];
  memcpy(b, s, h.len);
}

void an_untrusted_field_too_large(char *s) {
  hdr h;
  recv_hdr(&h);
  char b[8];
  memcpy(b, s, h.len); // expect: out-of-bounds
}

void decoded_text_is_untrusted() {
  char b[8];
  decode(b, 8, wire_text());
  run(b); // expect: run
}

void decoded_text_is_long() {
  char b[16], c[8];
  decode(b, 16, wire_text());
  strcpy(c, b); // expect: out-of-bounds
}

void taint_outlasts_a_requirement() {
  char *s = wire_text();
  touch(s);
  run(s); // expect: run
}

void a_length_outlasts_a_requirement() {
  char *s = wire_text(), b[8];
  touch(s);
  strcpy(b, s); // expect: out-of-bounds
}

int a_field_outlasts_a_requirement() {
  hdr h;
  recv_buf(&h, sizeof h);
  touch(&h);
  return table[h.kind]; // expect: out-of-bounds
}

int reading_changes_nothing() {
  int z = 0;
  peek(&z, 4);
  return 1 / z; // expect: division-by-zero
}

void a_described_call_keeps_nothing() {
  touch(malloc(4)); // expect: memory-leak
}

int a_reference_counts_up() {
  int n = 7;
  bump(n);
  return table[n]; // expect: out-of-bounds
}

int a_reference_is_replaced() {
  int n = 0;
  take(n);
  return 1 / n + table[n + 7]; // expect: out-of-bounds
}

int a_reference_to_a_pointer() {
  int *p;
  fetch(p);
  return *p; // expect: null-dereference
}

int a_reference_to_a_pointer_checked() {
  int *p = nullptr;
  return fetch(p) ? *p : 0;
}

char a_field_of_this() {
  Buf b(4);
  b.at(3);
  b.resize(8);
  b.at(7);
  return b.at(8); // expect: invalid-argument
}

void a_size_from_this() {
  Buf b(4);
  b.data()[b.length()] = 0; // expect: out-of-bounds
}

char a_cleared_object() {
  Buf b(4);
  b.clear();
  return b.at(0); // expect: invalid-argument
}

int a_field_that_a_write_restores() {
  hdr h = {0, 4, 0};
  setup(&h);
  return table[h.len + h.kind]; // expect: out-of-bounds
}

int a_field_beside_the_write() {
  char d[4];
  hdr h = {4, 0, d};
  grow(&h);
  return table[h.len]; // expect: out-of-bounds
}

void no_buffer_for_a_count() {
  opt(nullptr, 0);
  opt2(nullptr, 0);
  opt(nullptr, 1); // expect: null-argument
}

void no_buffer_by_a_requirement() {
  opt2(nullptr, 1); // expect: null-argument
}

void no_buffer_for_an_untrusted_count() {
  opt(nullptr, wire_int() & 7); // expect: null-argument
}
