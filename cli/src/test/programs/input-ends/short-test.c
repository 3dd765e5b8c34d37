// A test against the end of the input leaves less room than the read after it takes.
#include <string.h>

struct reader {
  const char *at;
  const char *end;
};

static void skip_blanks(struct reader *r) {
  while (r->at < r->end && *r->at == ' ')
    r->at++;
}

int scan_keyword(const char *text, const char *end) {
  if (text >= end)
    return 0;
  return memcmp(text, "include", 7) == 0; // expect: out-of-bounds
}

int scan_keyword_fixed(const char *text, const char *end) {
  if (text + 7 > end)
    return 0;
  return memcmp(text, "include", 7) == 0;
}

int scan_by_distance(const char *text, const char *end) {
  struct reader r = {text, end};
  skip_blanks(&r);
  return r.at < r.end && r.end - r.at >= 7 && memcmp(r.at, "include", 7) == 0;
}
