#include <algorithm>
#include <cassert>
#include <chrono>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <mutex>
#include <sstream>
#include <string>
#include <thread>
#include <variant>
#include <vector>

class Bytes {
 public:
  explicit Bytes(std::size_t size = 0) : size_(size), data_(size ? new char[size]() : nullptr) {}
  Bytes(const Bytes &other) : Bytes(other.size_) { std::copy(other.data_, other.data_ + size_, data_); }
  Bytes(Bytes &&other) noexcept : Bytes() { swap(*this, other); }
  Bytes &operator=(Bytes other) { swap(*this, other); return *this; }
  ~Bytes() { delete[] data_; }
  friend void swap(Bytes &a, Bytes &b) noexcept { std::swap(a.size_, b.size_); std::swap(a.data_, b.data_); }
  char &operator[](std::size_t at) { assert(at < size_); return data_[at]; }
 private:
  std::size_t size_;
  char *data_;
};

char copy_and_swap() {
  Bytes first(4), second = first, third;
  third = std::move(second);
  first = Bytes(8);
  std::vector<Bytes> all;
  all.push_back(third);
  all.push_back(Bytes(2));
  return first[7] + third[3];
}

struct Node {
  int key;
  std::unique_ptr<Node> left, right;
  explicit Node(int key) : key(key) {}
};
void insert(std::unique_ptr<Node> &node, int key) {
  if (!node)
    node.reset(new Node(key));
  else
    insert(key < node->key ? node->left : node->right, key);
}
int a_tree() {
  std::unique_ptr<Node> root;
  for (int key : {3, 1, 2})
    insert(root, key);
  return root->key;
}

struct Widget {
  explicit Widget(Widget *parent) { if (parent) parent->children.push_back(this); }
  virtual ~Widget() { for (Widget *child : children) delete child; }
  std::vector<Widget *> children;
};
Widget &the_one() { static Widget *one = new Widget(nullptr); return *one; }

static std::vector<std::string> split(const std::string &text, char mark) {
  std::vector<std::string> parts;
  for (std::size_t from = 0, to = 0; to != std::string::npos; from = to + 1) {
    to = text.find(mark, from);
    parts.push_back(text.substr(from, to - from));
  }
  return parts;
}

double mean_of_the_second_column(const char *path) {
  std::ifstream file(path);
  std::vector<int> values;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#')
      continue;
    while (!line.empty() && std::isspace(static_cast<unsigned char>(line[line.size() - 1])))
      line.pop_back();
    auto cells = split(line, ',');
    if (cells.size() >= 2)
      values.push_back(std::stoi(cells[1]));
    for (std::size_t i = 0; i < line.size(); i++)
      line[i] = std::tolower(static_cast<unsigned char>(line[i]));
  }
  if (values.empty())
    return 0;
  std::sort(values.begin(), values.end(), [](int a, int b) { return a > b; });
  long sum = values[values.size() / 2];
  for (std::size_t i = 1; i < values.size(); i++)
    sum += values[i] - values[i - 1];
  return sum / static_cast<long>(values.size());
}

char *as_c_string() {
  std::string word;
  std::cin >> word;
  char *copy = new char[word.size() + 1];
  std::strcpy(copy, word.c_str());
  char start[8];
  std::cin >> std::setw(sizeof start) >> start;
  return copy;
}

void a_word_too_long() {
  std::string word;
  char copy[16];
  std::cin >> word;
  if (word.length() < sizeof copy)
    std::strcpy(copy, word.c_str());
  else
    std::strcpy(copy, word.c_str()); // expect: out-of-bounds
}

int threads_and_time() {
  std::mutex lock;
  int total;
  auto start = std::chrono::steady_clock::now();
  std::thread worker([&] { std::lock_guard<std::mutex> guard(lock); total = 1; });
  worker.join();
  return total + std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start).count();
}

int visited(const std::variant<int, std::string> &either) {
  if (auto *number = std::get_if<int>(&either))
    return *number;
  return std::visit([](const auto &value) { return static_cast<int>(sizeof value); }, either);
}

int main(int argc, char **argv) {
  std::vector<std::string> arguments(argv + 1, argv + argc);
  std::stringstream command;
  for (const auto &argument : arguments)
    command << std::quoted(argument) << ' ';
  return std::system(command.str().c_str()); // expect: command-injection
}
