// Untrusted amounts that something real limits.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

char *length_in_32_bits(void) {
  const char *text = getenv("TEXT");
  if (!text) return NULL;
  uint32_t length = strlen(text);
  char *record = malloc(length + 5);
  if (!record) return NULL;
  memcpy(record, &length, 4);
  memcpy(record + 4, text, length);
  return record;
}

char *number_in_32_bits(void) {
  const char *text = getenv("LENGTH");
  if (!text) return NULL;
  uint32_t length = strtoul(text, NULL, 10);
  char *record = malloc(length + 5); // expect: integer-overflow
  if (!record) return NULL;
  memcpy(record, &length, 4); // expect: out-of-bounds
  return record;
}

int prefix_of_a_copy(void) {
  const char *text = getenv("NUMBER");
  char *copy = text ? strdup(text) : NULL;
  int hexadecimal = copy && copy[0] == '0' && copy[1] == 'x';
  free(copy);
  return hexadecimal;
}

const char *name_of_a_negative_code(size_t code) {
  static const char *const names[4] = {"none", "full", "empty", "broken"};
  return code > (size_t)-4 ? names[-(int)code] : names[0];
}

struct text { char *bytes; };
struct text *make_text(size_t length);

void into_an_object_made_to_fit(void) {
  const char *value = getenv("VALUE");
  size_t length = value ? strlen(value) : 0;
  if (length) memcpy(make_text(length)->bytes, value, length);
}

struct writer { char bytes[64]; size_t used; };

void within_what_is_left(struct writer *w, const char *data) {
  size_t count = atol(getenv("COUNT"));
  if (count <= sizeof w->bytes - w->used) memcpy(w->bytes + w->used, data, count);
}

void without_a_look_at_what_is_left(struct writer *w, const char *data) {
  size_t count = atol(getenv("COUNT"));
  memcpy(w->bytes + w->used, data, count); // expect: out-of-bounds
}

struct { int count, items[5]; } fixed;
struct { int count, items[]; } flexible = {2, {1, 2}};

int last_array_of_a_global(void) {
  fixed.items[5] = flexible.items[1]; // expect: out-of-bounds
  return 0;
}
