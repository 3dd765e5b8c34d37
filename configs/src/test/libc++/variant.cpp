#include <cstdlib>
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
