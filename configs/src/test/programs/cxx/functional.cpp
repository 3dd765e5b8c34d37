#include <cstdlib>
#include <functional>
#include <map>
#include <string>
#include <unordered_map>
#include <variant>

using std::placeholders::_1;
using std::placeholders::_2;

static void run_second(const char *fixed, const char *job) {
  std::system(fixed);
  std::system(job); // expect: command-injection
}

static void run_swapped(const char *first, const char *second) {
  std::system(first); // expect: command-injection
  std::system(second);
}

static void run_bound(const char *job) { std::system(job); } // expect: command-injection

void bound() {
  std::bind(run_second, "date", _1)(std::getenv("JOB"));
  std::bind(&run_swapped, _2, _1)("date", std::getenv("JOB"));
  std::bind(run_bound, std::getenv("JOB"))();
}

static void run_stored(int, const char *job) { std::system(job); } // expect: command-injection

void bound_and_stored() {
  std::function<void(const char *)> later = std::bind(run_stored, 1, _1);
  later(std::getenv("JOB"));
}

using Handler = std::function<void(const std::string &)>;

void found_in_a_map(const std::string &path) {
  std::map<std::string, Handler> routes;
  routes["/run"] = [](const std::string &body) { std::system(body.c_str()); }; // expect: command-injection
  routes["/date"] = [](const std::string &) { std::system("date"); };
  auto found = routes.find(path);
  if (found != routes.end())
    found->second(std::getenv("BODY"));
}

static void open_it(const std::string &body) { std::system(body.c_str()); } // expect: command-injection

void emplaced_in_a_map(int code) {
  std::unordered_map<int, Handler> routes;
  routes.emplace(1, open_it);
  routes.emplace(2, [](const std::string &body) { std::system(body.c_str()); }); // expect: command-injection
  Handler handler = routes.at(code);
  handler(std::getenv("BODY"));
}

struct Runner {
  void operator()(const std::string &job) const { std::system(job.c_str()); } // expect: command-injection
};

void visited() {
  std::variant<std::string> job = std::string(std::getenv("JOB"));
  std::visit(Runner{}, job);
}
