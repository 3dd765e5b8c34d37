#include <array>
#include <cstdlib>
#include <cstring>
#include <list>
#include <map>
#include <string>
#include <vector>
#include <sys/socket.h>
#include <unistd.h>

void parked_in_a_list() {
  std::list<char *> all;
  all.push_back(new char[4]); // expect: memory-leak
}
static void look(std::list<char *> all) { (void)all.back(); }
void parked_in_a_copied_list() {
  std::list<char *> all;
  all.push_back(new char[4]); // expect: memory-leak
  look(all);
}
static void look(std::map<int, char *> all) { (void)all[0]; }
void parked_in_a_map() {
  std::map<int, char *> all;
  all[0] = new char[4]; // expect: memory-leak
  look(all);
}

int an_array(int socket) {
  std::array<unsigned char, 16> bytes;
  std::array<int, 4> table{};
  if (recv(socket, bytes.data(), bytes.size(), 0) != 16)
    return 0;
  if (bytes[0] < table.size())
    return table[bytes[0]];
  for (std::size_t i = 0; i < table.size(); i++)
    table[i] = bytes[i];
  int sum = table.at(bytes[2]) + table.back();
  for (int cell : table)
    sum += cell;
  return sum + table[bytes[1]]; // expect: out-of-bounds
}
void each_element_of_an_array_has_its_own_taint() {
  std::array<const char *, 2> words{"date", getenv("A")};
  system(words[0]);
  system(words[1]); // expect: command-injection
}
int filled_arrays() {
  std::array<int, 4> a, b;
  a.fill(1);
  for (auto &cell : b)
    cell = 2;
  return 10 / a[1] + b[2];
}
int past_an_array() {
  std::array<int, 4> table{};
  return table[4]; // expect: out-of-bounds
}

void a_vector_of_a_given_size(int socket) {
  std::vector<int> cells(4);
  recv(socket, cells.data(), 16, 0);
  recv(socket, &cells[1], 16, 0); // expect: out-of-bounds
}
void a_vector_that_grows(int socket) {
  std::vector<char> bytes(16);
  recv(socket, bytes.data(), 16, 0);
  bytes.push_back(0);
  system(bytes.data()); // expect: command-injection
  recv(socket, bytes.data(), 17, 0);
  bytes.resize(64);
  recv(socket, bytes.data(), 64, 0);
  bytes.insert(bytes.end(), 1, 0);
  recv(socket, bytes.data(), 65, 0);
}
void a_vector_that_shrinks(int socket) {
  std::vector<char> bytes;
  bytes.resize(64);
  ssize_t count = recv(socket, &bytes[0], bytes.size() - 1, 0);
  if (count <= 0)
    return;
  bytes.resize(count + 1);
  system(bytes.data()); // expect: command-injection
}

std::size_t the_text_of_a_temporary(const std::string &name) {
  const char *text = (name + ".txt").c_str();
  return strlen(text); // expect: memory-use-after-release
}
std::size_t the_text_within_its_life(const std::string &name) {
  std::size_t length = strlen((name + ".txt").c_str());
  for (int i = 0; i < 3; i++) {
    std::string copy = name;
    length += strlen(copy.c_str());
  }
  return length + strlen(name.c_str());
}

static void release_all(std::vector<int *> all) {
  for (int *cell : all)
    delete cell;
}
void released_through_a_copy() {
  std::vector<int *> all;
  all.push_back(new int);
  all.push_back(new int);
  all.push_back(new int);
  all.push_back(new int);
  all.push_back(new int);
  all.push_back(new int);
  release_all(all);
}
static void release_all(std::map<int, char *> all) {
  for (auto &entry : all)
    delete[] entry.second;
}
void released_through_a_copied_map() {
  std::map<int, char *> all;
  all[0] = new char[4];
  release_all(all);
}
std::vector<int *> a_copy_is_returned(bool first) {
  std::vector<int *> all, none;
  all.push_back(new int);
  std::vector<int *> copy = all;
  return first ? copy : all;
}

void a_braced_list(bool more) {
  std::vector<const char *> words{"date", getenv("A")};
  system(words[0]);
  system(words[1]); // expect: command-injection
  std::vector<int> cells{1, 2, 3};
  if (more)
    cells.push_back(4);
  cells[3] = 0; // expect: out-of-bounds
}
void the_start_of_what_may_be_empty(int socket, int count) {
  std::vector<char> bytes(count);
  for (int i = 0; i < count; i++)
    bytes[i] = 0;
  send(socket, &bytes[0], count, 0);
}

void swapped() {
  std::vector<std::string> given{getenv("A")}, other{"date"};
  other.swap(given);
  system(given.front().c_str());
  system(other.front().c_str()); // expect: command-injection
}
void chosen_from_a_list(const std::map<std::string, int> &allowed) {
  std::string tool = getenv("A");
  if (allowed.count(tool) || tool.compare("date") == 0 || "ls" == tool)
    system(tool.c_str());
  else
    system(tool.c_str()); // expect: command-injection
}
