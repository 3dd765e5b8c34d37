#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <compare>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <format>
#include <fstream>
#include <iterator>
#include <memory>
#include <mutex>
#include <print>
#include <source_location>
#include <sstream>
#include <string>
#include <string_view>
#include <thread>
#include <tuple>
#include <utility>
#include <vector>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }

struct Version { int major, minor; auto operator<=>(const Version &) const = default; };
int ordered() { Version a{1, 2}, b{.major = 1, .minor = 3}; return 1 / (a < b ? 0 : 1); } // expect: division-by-zero
int ordered_fine() { Version a{1, 2}, b{1, 3}; return 1 / (a > b || a == b ? 0 : 1); }
struct Shell { std::string line; void run(this const Shell &self) { std::system(self.line.c_str()); } // expect: command-injection
  int operator[](int a, int b) const { return a / b; } // expect: division-by-zero
  static int operator()(int *p) { return *p; } }; // expect: null-dereference
void self() { Shell{input()}.run(); }
int multi() { return Shell{}[1, 0]; }
int stat() { return Shell{}(nullptr); }
void threads() { std::jthread t([line = input()] { std::system(line.c_str()); }); } // expect: command-injection
std::pair<int, std::string> both() { return {1, input()}; }
void bindings() { auto [n, line] = both(); std::system(line.c_str()); } // expect: command-injection
std::pair<std::string, std::string> two() { return {"ls", input()}; }
void bindings_fine() { auto [a, b] = two(); std::system(a.c_str()); }
std::tuple<int, std::string> tup() { return {1, input()}; }
void tuples() { auto [n, line] = tup(); std::system(line.c_str()); } // expect: command-injection
void applied() { std::apply([](int, const std::string &line) { std::system(line.c_str()); }, tup()); } // expect: command-injection
void streams() { std::ostringstream out; out << "ls " << input(); std::system(out.str().c_str()); } // expect: command-injection
void streams_view() { std::stringstream out; out << input(); std::string w; out >> w; std::system(w.c_str()); } // expect: command-injection
int to_array() { auto a = std::to_array({1, 2, 3}); return a[3]; } // expect: out-of-bounds
int parsed() { int cells[4] = {}, at = 0; std::string s = input(); std::from_chars(s.data(), s.data() + s.size(), at); return cells[at]; } // expect: out-of-bounds
int parsed_stoi() { int cells[4] = {}; return cells[std::stoi(input())]; } // expect: out-of-bounds
int compared() { int cells[4] = {}; int at = std::stoi(input()); if (std::cmp_less(at, 0) || std::cmp_greater_equal(at, std::size(cells))) return 0; return cells[at]; }
enum class Kind { A, B }; int under() { return 1 / std::to_underlying(Kind::A); } // expect: division-by-zero
int unreach(int *p) { if (!p) std::unreachable(); return *p; }
int assumed(int *p) { [[assume(p != nullptr)]]; return *p; }
void erased() { std::vector<int> v{1, 2}; auto it = v.begin(); std::erase_if(v, [](int n) { return n == 1; }); std::printf("%d", *it); } // expect: invalidated-iterator
void moved() { auto p = std::make_unique<int>(1); auto q = std::move(p); *p = 1; } // expect: null-dereference
void out() { std::unique_ptr<FILE, decltype([](FILE *f) { std::fclose(f); })> f(std::fopen("a", "r")); }
void locked(std::mutex &m) { std::scoped_lock l(m); }
int where(std::source_location at = std::source_location::current()) { return at.line(); }
int asks() { return where(); }
int constructs() { alignas(int) unsigned char room[sizeof(int)]; int *p = std::construct_at(reinterpret_cast<int *>(room), 1); return *p; }
int cast() { return std::bit_cast<int>(1.0f); }
void started() { std::string s = input(); if (s.starts_with("a") && s.contains('b')) std::system(s.c_str()); } // expect: command-injection
constexpr int twice(int n) { if consteval { return 1; } else { return n - n; } }
int run_time(int n) { return 1 / twice(n); } // expect: division-by-zero
template <class T> concept Number = requires(T t) { t + 1; };
int pick(Number auto) { return 0; } int pick(auto) { return 1; }
int picked() { return 1 / pick(1); } // expect: division-by-zero
constinit int *nothing = nullptr;
int listed() { int sum = 0; for (auto &name : {std::string("a"), std::string("b"), std::string("c"), std::string("d"), std::string("e"), std::string("f")}) sum += name.size(); int *p = nullptr; return *p + sum; } // expect: null-dereference
int strings() { std::vector<std::string> all{"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"}; int *p = nullptr; return *p; } // expect: null-dereference

void formatted() { std::system(std::format("ls {}", input()).c_str()); } // expect: command-injection
void third_value() { std::system(std::format("{} {} {}", 1, "a", input()).c_str()); } // expect: command-injection
void constant() { std::system(std::format("ls {}", 3).c_str()); }
void at_run_time() {
  std::string name = input();
  std::system(std::vformat("ls {}", std::make_format_args(name)).c_str()); // expect: command-injection
}
void appended() {
  std::string line;
  std::format_to(std::back_inserter(line), "ls {}", input());
  std::system(line.c_str()); // expect: command-injection
}
void into_a_buffer() {
  char line[64] = {};
  std::format_to_n(line, sizeof line - 1, "ls {}", input());
  std::system(line); // expect: command-injection
}
void through_a_view() {
  std::string name = input();
  std::string_view view = name;
  std::system(std::format("ls {}", view).c_str()); // expect: command-injection
}
template <class... Args> void run(std::format_string<Args...> pattern, Args &&...args) {
  std::system(std::format(pattern, std::forward<Args>(args)...).c_str()); // expect: command-injection
}
void wrapped() { run("ls {}", input()); }
void printed() {
  char *block = static_cast<char *>(std::malloc(4));
  std::println("{}", 1);
  std::free(block);
}
const char *dangling() {
  const char *text = std::format("{}", 1).c_str();
  std::puts(text); // expect: memory-use-after-release
  return nullptr;
}
