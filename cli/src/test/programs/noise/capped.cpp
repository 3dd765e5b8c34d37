// Untrusted amounts that the C++ library's functions and containers limit.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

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

int a_table_of_tables() {
  std::string a, b;
  std::cin >> a >> b;
  std::vector<std::vector<int>> d(a.size() + 1, std::vector<int>(b.size() + 1));
  for (size_t i = 1; i <= a.size(); i++)
    for (size_t j = 1; j <= b.size(); j++) d[i][j] = d[i - 1][j - 1] + (a[i - 1] == b[j - 1]);
  return d[a.size()][b.size()];
}

int an_optional_that_is_tested() {
  std::optional<int> index = atoi(getenv("INDEX"));
  int table[4] = {};
  if (*index >= 0 && *index < 4) return table[*index];
  return *index < 0 ? table[*index] : 0; // expect: out-of-bounds
}
