#include <cstdio>
#include <cstdlib>
#include <expected>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }

template <class... F> struct Overloaded : F... { using F::operator()...; };
template <class... F> Overloaded(F...) -> Overloaded<F...>;
struct Open { std::string name; };
struct Run { std::string line; };
void generic() {
  std::variant<int, std::string> held = input();
  std::visit([](const auto &part) {
    if constexpr (std::is_same_v<decltype(part), const std::string &>)
      std::system(part.c_str()); // expect: command-injection
  }, held);
}
void second_overload() {
  std::variant<Open, Run> held = Run{input()};
  std::visit(Overloaded{[](const Open &) {}, [](const Run &run) { std::system(run.line.c_str()); }}, held); // expect: command-injection
}
struct Visitor {
  void operator()(int) const {}
  void operator()(const Open &) const {}
  void operator()(const Run &run) const { std::system(run.line.c_str()); } // expect: command-injection
};
void by_a_class() { std::variant<int, Open, Run> held = Run{input()}; std::visit(Visitor{}, held); }
void result() {
  std::variant<int, std::string> held = input();
  std::string line = std::visit(Overloaded{[](int) { return std::string("x"); }, [](const std::string &s) { return s; }}, held);
  std::system(line.c_str()); // expect: command-injection
}
void got() { std::variant<int, std::string> held = input(); std::system(std::get<std::string>(held).c_str()); } // expect: command-injection
void got_if() {
  std::variant<int, std::string> held = input();
  if (auto *text = std::get_if<std::string>(&held))
    std::system(text->c_str()); // expect: command-injection
}
void harmless() { std::variant<int, std::string> held = std::string("ls"); std::system(std::get<1>(held).c_str()); }
void a_constant_result() {
  std::variant<int, std::string> held = input();
  std::system(std::visit(Overloaded{[](int) { return "ls"; }, [](const std::string &) { return "pwd"; }}, held));
}
int a_number_beside_the_text() {
  static int cells[4];
  std::variant<int, std::string> held = input();
  return std::visit(Overloaded{[](int at) { return cells[at]; }, [](const std::string &) { return 0; }}, held);
}

static std::expected<std::string, int> fetch(bool fine) { if (!fine) return std::unexpected(1); return input(); }
static std::expected<int, std::string> parse(bool fine) { if (!fine) return std::unexpected(input()); return 1; }
void value(bool fine) { if (auto got = fetch(fine)) std::system(got->c_str()); } // expect: command-injection
void error(bool fine) { auto got = parse(fine); if (!got) std::system(got.error().c_str()); } // expect: command-injection
void fallback(bool fine) { std::system(fetch(fine).value_or("x").c_str()); } // expect: command-injection
void chained(bool fine) {
  auto line = fetch(fine).transform([](const std::string &name) { return "ls " + name; });
  if (line.has_value())
    std::system(line.value().c_str()); // expect: command-injection
}
int unchecked() { std::expected<int, int> got = std::unexpected(1); return *got; } // expect: invalid-argument
int checked(bool fine) { auto got = parse(fine); return got ? *got : 0; }
int no_error() { auto got = fetch(true); return got.error(); } // expect: invalid-argument
static std::expected<FILE *, int> opened(const char *name) {
  FILE *file = std::fopen(name, "r");
  if (!file) return std::unexpected(1);
  return file;
}
void closes(const char *name) { if (auto file = opened(name)) std::fclose(*file); }
static std::expected<void, int> fill(int *out, bool fine) { if (!fine) return std::unexpected(1); *out = 1; return {}; }
int status(bool fine) { int number; if (!fill(&number, fine)) return 0; return number; }
static std::optional<int> maybe(int *out, bool fine) { if (!fine) return std::nullopt; *out = 1; return 1; }
int optional_status(bool fine) { int number; if (!maybe(&number, fine)) return 0; return number; }

static void run4(int, const std::string &line) { std::system(line.c_str()); } // expect: command-injection
void front() { auto call = std::bind_front(run4, 1); call(input()); }
int overwrite() { auto cells = std::make_unique_for_overwrite<char[]>(4); cells[1] = 1; return cells[1]; }
