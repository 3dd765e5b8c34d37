#include <array>
#include <cstdlib>
#include <cstring>
#include <span>
#include <string>
#include <unistd.h>
#include <vector>

int past_an_array() { int cells[4] = {}; std::span<int> all(cells); return all[4]; } // expect: out-of-bounds
int past_a_fixed_span() { int cells[4] = {}; std::span all(cells); return all[4]; } // expect: out-of-bounds
int within() { int cells[4] = {}; std::span<int> all(cells); return all[3]; }
int past_a_std_array() { std::array<int, 3> cells{}; std::span<int> all(cells); return all[3]; } // expect: out-of-bounds
int past_a_vector() { std::vector<int> cells{1, 2}; std::span<int> all(cells); return all[2]; } // expect: out-of-bounds
int past_a_part() { int cells[8] = {}; std::span<int> all(cells, 8); return all.subspan(2, 3)[3]; } // expect: out-of-bounds
int past_the_rest() { int cells[8] = {}; std::span<int> all(cells, 8); return all.subspan(6)[2]; } // expect: out-of-bounds
int past_the_last() { int cells[8] = {}; std::span<int> all(cells, 8); return all.last(2)[2]; } // expect: out-of-bounds
int value_of_a_part() { int cells[3] = {1, 0, 1}; std::span<int> all(cells, 3); return 6 / all.subspan(1)[0]; } // expect: division-by-zero
int good_part() { int cells[3] = {0, 2, 1}; std::span<int> all(cells, 3); return 6 / all.subspan(1)[0] + 6 / all.last(1)[0]; }
static int total(std::span<const int> cells) { int sum = 0; for (int cell : cells) sum += cell; return sum; }
int summed() { int cells[2] = {1, -1}; return 6 / total(cells); } // expect: division-by-zero
static void fill(std::span<int> cells) { for (int &cell : cells) cell = 1; }
int filled() { int cells[2]; fill(cells); return cells[1]; }
int filled_vector() { std::vector<int> cells{0, 0}; fill(cells); return 6 / cells[1]; }
void arguments(int socket) {
  char line[32] = {};
  std::span<char> room(line);
  if (read(socket, room.data(), room.size() - 1) > 0)
    std::system(line); // expect: command-injection
}
void too_many(int socket) {
  char line[32];
  std::span<char> room(line);
  read(socket, room.data(), room.size_bytes() + 1); // expect: out-of-bounds
}
int main(int count, char **words) {
  std::span<char *> all(words, count);
  for (char *word : all.subspan(1))
    std::system(word); // expect: command-injection
}
int outlived() {
  std::span<int> all;
  { std::vector<int> cells{1, 2}; all = cells; }
  return all[0]; // expect: dangling-pointer
}
int grown() {
  std::vector<int> cells{1, 2};
  std::span<int> all(cells);
  cells.push_back(3);
  return all[0]; // expect: dangling-pointer
}
int empty_one() { std::span<int> none; return none.front(); } // expect: out-of-bounds
