// An untrusted amount that is capped by what is left of a buffer.
#include <algorithm>
#include <cstdlib>
#include <cstring>

struct Writer {
  char bytes[64];
  size_t used;

  void append(const char *data) {
    size_t count = std::min<size_t>(atol(getenv("COUNT")), sizeof bytes - used);
    memcpy(bytes + used, data, count);
  }

  void append_with_the_wrong_cap(const char *data) {
    size_t count = std::min<size_t>(atol(getenv("COUNT")), 128);
    memcpy(bytes, data, count); // expect: out-of-bounds
  }
};
