#include <cstdlib>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <unordered_map>
using namespace std::placeholders;
using Handler = std::function<void(const std::string &)>;

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }
static void run1(int, const std::string &line) { std::system(line.c_str()); } // expect: command-injection
void bound_place() { auto call = std::bind(run1, 1, _1); call(input()); }
static void run2(const std::string &line, const std::string &) { std::system(line.c_str()); }
void other_place() { auto call = std::bind(run2, _2, _1); call(input(), "ls"); }
static void run3(const std::string &line) { std::system(line.c_str()); } // expect: command-injection
void bound_value() { auto call = std::bind(run3, input()); call(); }
struct Shell {
  void run(const std::string &line) { std::system(line.c_str()); } // expect: command-injection
  void start(const std::string &line) { std::system(line.c_str()); } // expect: command-injection
};
void bound_method() { Shell shell; Handler call = std::bind(&Shell::run, &shell, _1); call(input()); }
void invoked() { Shell shell; std::invoke(&Shell::start, shell, input()); }

void assigned(const std::string &name) {
  std::map<std::string, Handler> all;
  all["a"] = [](const std::string &) {};
  all["b"] = [](const std::string &line) { std::system(line.c_str()); }; // expect: command-injection
  if (auto at = all.find(name); at != all.end())
    at->second(input());
}
void listed(const std::string &name) {
  std::unordered_map<std::string, Handler> all{
      {"a", [](const std::string &) {}},
      {"b", [](const std::string &line) { std::system(line.c_str()); }}, // expect: command-injection
  };
  all.at(name)(input());
}
void inserted(const std::string &name) {
  std::map<std::string, Handler> all;
  all.insert({"b", [](const std::string &line) { std::system(line.c_str()); }}); // expect: command-injection
  all[name](input());
}
class Router {
  std::map<std::string, Handler> routes;
public:
  void on(const std::string &name, Handler handler) { routes[name] = std::move(handler); }
  void dispatch(const std::string &name, const std::string &body) const {
    auto at = routes.find(name);
    if (at != routes.end()) at->second(body);
  }
  void all(const std::string &body) { for (auto &[name, handler] : routes) handler(body); }
};
void routed(const std::string &name) {
  Router router;
  router.on("b", [](const std::string &line) { std::system(line.c_str()); }); // expect: command-injection
  router.dispatch(name, input());
}
void broadcast() {
  Router router;
  router.on("b", [](const std::string &line) { std::system(line.c_str()); }); // expect: command-injection
  router.all(input());
}
static const std::map<std::string, Handler> commands = {
    {"b", [](const std::string &line) { std::system(line.c_str()); }}, // expect: command-injection
};
struct Settings { std::string editor = input(); };
static Settings settings;
inline std::string pager = input();
int main(int, char **words) {
  commands.at("b")(input());
  std::system(settings.editor.c_str()); // expect: command-injection
  std::system(pager.c_str()); // expect: command-injection
}
int arrays(int n) { auto cells = std::make_unique<int[]>(4); cells[0] = n; return cells[0]; }
int arrays_past() { auto cells = std::make_unique<int[]>(4); return cells[4]; } // expect: out-of-bounds
int arrays_any(int n) { auto cells = std::make_unique<int[]>(n); auto more = std::make_unique<std::string[]>(n); return 0; }
static void idle(const std::string &) {}
static void run6(const std::string &line) { std::system(line.c_str()); } // expect: command-injection
void a_long_list(const std::string &name) {
  std::map<std::string, Handler> all{{"a", idle}, {"b", idle}, {"c", idle}, {"d", idle}, {"e", run6}, {"f", idle}, {"g", idle}};
  all[name](input());
}
