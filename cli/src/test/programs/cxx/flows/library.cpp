#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <variant>
#include <vector>
using namespace std::string_literals;

std::string wire_text();
const char *wire_chars();
int wire_int();
bool is_word(const std::string &);
void strip(std::string &), run(const std::string &), run_view(std::string_view), run_number(long);
void run_all(const std::vector<std::string> &);

void strings() {
  std::string text = wire_text(), other = "fixed";
  run(text.substr(1, 4)); // expect: run
  run("a"s + text[0]); // expect: run
  run(std::string(text.begin(), text.end())); // expect: run
  run(std::string("x").insert(0, text)); // expect: run
  run(std::string("xyz").replace(0, 1, text)); // expect: run
  run(std::to_string(wire_int())); // expect: run
  run_view(std::string_view(text).substr(2)); // expect: run
  std::swap(text, other);
  run(text);
  run(other); // expect: run
  other.clear();
  run(other);
}

void character_by_character() {
  std::string text = wire_text(), kept, upper(text.size(), ' '), copied;
  for (char c : text)
    if (c != ' ')
      kept += c;
  run(kept); // expect: run
  std::transform(text.begin(), text.end(), upper.begin(), ::toupper);
  run(upper); // expect: run
  std::copy(text.begin(), text.end(), std::back_inserter(copied));
  run(copied); // expect: run
}

void filters() {
  std::string text = wire_text();
  if (is_word(text))
    run("ls " + text);
  else
    run("ls " + text); // expect: run
  strip(text);
  run(text.c_str());
}

void streams() {
  std::ostringstream out, clean;
  out << "ls " << wire_int() << std::endl;
  clean << "ls " << 4;
  run(out.str()); // expect: run
  run(clean.str());
  out.str("");
  run(out.str());
  std::istringstream in(wire_text());
  for (std::string word; std::getline(in, word, ',');)
    run(word); // expect: run
}

void sequences() {
  std::vector<std::string> words{"ls", wire_text()}, fixed{"ls", "-l"};
  run_all(words); // expect: run
  run_all(fixed);
  for (const auto &word : words)
    run(word); // expect: run
  run(std::accumulate(words.begin(), words.end(), ""s)); // expect: run
  std::list<std::string> list;
  list.emplace_back(wire_chars());
  run(list.front()); // expect: run
  std::deque<int> numbers;
  numbers.push_front(wire_int());
  run_number(numbers[0]); // expect: run
  std::queue<std::string> queue;
  queue.push(wire_text());
  run(queue.front()); // expect: run
  std::array<std::string, 2> two{"a", wire_text()};
  run(two[1]); // expect: run
}

void lookups() {
  std::unordered_map<std::string, std::string> headers;
  headers["host"] = wire_text();
  run(headers.at("host")); // expect: run
  if (auto found = headers.find("host"); found != headers.end())
    run(found->second); // expect: run
  for (auto &[name, value] : headers)
    run(value); // expect: run
  std::set<std::string> names;
  names.insert(wire_text());
  run(*names.begin()); // expect: run
  const std::map<std::string, std::string> allowed{{"date", "/bin/date"}};
  run(allowed.at(wire_text()));
}

static std::optional<std::string> maybe() { return wire_text(); }
static std::tuple<int, std::string> both() { return {200, wire_text()}; }

void wrappers() {
  if (auto text = maybe())
    run(*text); // expect: run
  run(maybe().value_or("none")); // expect: run
  auto [status, body] = both();
  run(body); // expect: run
  run(std::get<1>(both())); // expect: run
  std::string tied;
  std::tie(std::ignore, tied) = both();
  run(tied); // expect: run
  auto pair = std::make_pair("a"s, wire_text());
  run(pair.first);
  run(pair.second); // expect: run
  std::variant<int, std::string> either = wire_text();
  run(std::get<std::string>(either)); // expect: run
  run(*std::make_shared<std::string>(wire_text())); // expect: run
}

void callables() {
  std::string text = wire_text();
  std::function<void(const std::string &)> action = [](const std::string &given) {
    run(given); // expect: run
  };
  action(text);
  std::function<std::string()> supply = [text] { return text; };
  run(supply()); // expect: run
  std::vector<std::string> words{text};
  std::for_each(words.begin(), words.end(), [](const std::string &word) {
    run(word); // expect: run
  });
}

struct Request { std::string path; std::map<std::string, std::string> query; std::vector<std::string> parts; };
Request wire_request();

void a_whole_object() {
  Request request = wire_request();
  run(request.path); // expect: run
  run(request.query["id"]); // expect: run
  run(request.parts.back()); // expect: run
  request.path = "/";
  run(request.path);
}

class Job {
 public:
  Job(std::string name, std::string command) : name_(std::move(name)), command_(std::move(command)) {}
  const std::string &name() const { return name_; }
  const std::string &command() const { return command_; }
 private:
  std::string name_, command_;
};

void own_classes_in_the_library() {
  Job plain("backup", wire_text());
  run(plain.name());
  run(plain.command()); // expect: run
  auto owned = std::make_unique<Job>("backup", wire_text());
  run(owned->name());
  run(owned->command()); // expect: run
  std::vector<Job> jobs;
  jobs.emplace_back("backup", wire_text());
  run(jobs[0].command()); // expect: run
}

struct Action { virtual ~Action() = default; virtual void perform(const std::string &) = 0; };
struct Running : Action { void perform(const std::string &text) override { run(text); } }; // expect: run

void through_an_owned_interface() {
  std::unique_ptr<Action> action = std::make_unique<Running>();
  action->perform(wire_text());
}

void through_an_exception() {
  try {
    throw std::runtime_error(wire_text());
  } catch (const std::exception &error) {
    run(error.what()); // expect: run
  }
}
