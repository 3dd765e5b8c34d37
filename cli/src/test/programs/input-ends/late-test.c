// The test of a position comes after the read that it is meant to guard.
#include <stddef.h>

size_t scan_to_quote(const char *text, size_t size) {
  size_t at = 0;
  while (text[at] != '"' && at < size) // expect: out-of-bounds
    at++;
  return at;
}

size_t scan_to_quote_fixed(const char *text, size_t size) {
  size_t at = 0;
  while (at < size && text[at] != '"')
    at++;
  return at;
}

// The limit is that of another buffer.
size_t copy_word(const char *text, char *out, size_t room) {
  size_t at = 0;
  for (; text[at] && at < room; at++)
    out[at] = text[at];
  return at;
}

struct input {
  const unsigned char *bytes;
  size_t size;
  size_t at;
};

static size_t skip_word(struct input *in) {
  const unsigned char *cursor = in->bytes + in->at;
  while (*cursor != ' ' && (size_t)(cursor - in->bytes) < in->size) // expect: out-of-bounds
    cursor += *cursor == '\\' ? 2 : 1;
  return cursor - in->bytes;
}

size_t scan_second_word(const unsigned char *bytes, size_t size, size_t start) {
  struct input in = {bytes, size, start};
  return start < size ? skip_word(&in) : 0;
}
