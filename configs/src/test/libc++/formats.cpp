#include <cstdio>
#include <cstdlib>
#include <format>
#include <iterator>
#include <print>
#include <string>
#include <string_view>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }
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
