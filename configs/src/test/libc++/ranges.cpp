#include <algorithm>
#include <cstdlib>
#include <map>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }
static std::vector<std::string> inputs() { std::vector<std::string> all; all.push_back(input()); return all; }
void filtered() {
  auto all = inputs();
  for (const auto &word : all | std::views::filter([](const std::string &w) { return !w.empty(); }))
    std::system(word.c_str()); // expect: command-injection
}
void transformed() {
  auto all = inputs();
  for (auto line : all | std::views::transform([](const std::string &w) { return "ls " + w; }) | std::views::take(2))
    std::system(line.c_str()); // expect: command-injection
}
void reversed() {
  auto all = inputs();
  for (auto &word : std::views::reverse(all))
    std::system(word.c_str()); // expect: command-injection
}
void dropped() {
  auto all = inputs();
  for (auto &word : all | std::views::drop(1))
    std::system(word.c_str()); // expect: command-injection
}
void harmless() {
  std::vector<std::string> all{"a", "b"};
  for (auto &word : all | std::views::reverse)
    std::system(word.c_str());
}
void split() {
  std::string line = input();
  for (auto part : line | std::views::split(':'))
    std::system(std::string(part.begin(), part.end()).c_str()); // expect: command-injection
}
void values() {
  std::map<int, std::string> all;
  all[std::rand()] = input();
  for (auto &word : all | std::views::values)
    std::system(word.c_str()); // expect: command-injection
}
void each() {
  auto all = inputs();
  std::ranges::for_each(all, [](const std::string &word) { std::system(word.c_str()); }); // expect: command-injection
}
void each_between() {
  auto all = inputs();
  std::ranges::for_each(all.begin(), all.end(), [](const std::string &word) { std::system(word.c_str()); }); // expect: command-injection
}
void found() {
  auto all = inputs();
  auto at = std::ranges::find_if(all, [](const std::string &word) { return word.size() > 2; });
  if (at != all.end())
    std::system(at->c_str()); // expect: command-injection
}
void copied() {
  auto all = inputs();
  std::vector<std::string> other;
  std::ranges::copy(all, std::back_inserter(other));
  std::ranges::sort(other);
  std::system(other.at(0).c_str()); // expect: command-injection
}
void within_a_view() {
  auto all = inputs();
  for (int status : all | std::views::transform([](const std::string &w) { return std::system(w.c_str()); })) // expect: command-injection
    (void)status;
}
int counted() {
  int cells[4];
  for (int i : std::views::iota(0, 4))
    cells[i] = i;
  return cells[3];
}
int counted_too_far() {
  int cells[2];
  for (int i : std::views::iota(0, 3))
    cells[i] = i; // expect: out-of-bounds
  return 0;
}
int filled() { int cells[4]; std::ranges::fill(cells, 1); return cells[2]; }
int sized() { std::vector<int> none; return 4 / std::ranges::size(none); } // expect: division-by-zero
int ssized() { std::vector<int> none; return 4 / std::ssize(none); } // expect: division-by-zero
