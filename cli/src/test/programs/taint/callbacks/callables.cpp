#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <thread>
#include <vector>
std::string wire_text();
const char *wire_chars();
int wire_int();
void run(const std::string &), run_chars(const char *), run_number(long);

static void plain(const char *text) { run_chars(text); } // expect: run
void a_plain_function() {
  std::function<void(const char *)> action = plain;
  action(wire_chars());
}

static void copied(const char *text) { run_chars(text); } // expect: run
void a_copy_of_a_function() {
  std::function<void(const char *)> first, second = &copied;
  first = second;
  first(wire_chars());
}

struct Printer { void operator()(const long &number) const { run_number(number); } }; // expect: run
static void apply(const std::function<void(int)> &action, int value) { action(value); }
void a_function_object() { apply(Printer(), wire_int()); }

void the_result_decides() {
  std::function<int(int)> same = [](int value) { return value; }, none = [](int) { return 0; };
  run_number(none(wire_int()));
  run_number(same(wire_int())); // expect: run
}

void a_captured_variable() {
  std::string kept;
  std::function<void(const char *)> keep = [&](const char *text) { kept = text; };
  keep(wire_chars());
  run(kept); // expect: run
}

static void worker(std::string fixed, std::string text) {
  run(fixed);
  run(text); // expect: run
}
void into_a_thread() { std::thread(worker, "date", wire_text()).join(); }

void a_thread_with_a_capture() {
  std::string text = wire_text();
  std::thread thread([&] { run(text); }); // expect: run
  thread.join();
}

void an_unknown_function(const std::function<std::string(std::string)> &change) { run(change(wire_text())); }

struct Pair { const char *fixed, *given; Pair(const char *text) : fixed("date"), given(text) {} };
void created_by_the_library() {
  auto shared = std::make_shared<Pair>(wire_chars());
  run_chars(shared->fixed);
  run_chars(shared->given); // expect: run
  run_number(*std::make_unique<int>(wire_int())); // expect: run
  run_number(*std::make_unique<int>());
}

struct Owner { int *cell = new int; ~Owner() { delete cell; } };
void what_a_created_object_owns(std::vector<std::shared_ptr<Owner>> &all) {
  auto unique = std::make_unique<Owner>();
  auto shared = std::make_shared<Owner>();
  all.push_back(std::make_shared<Owner>());
}

struct Query { Query(const char *); void execute(); };
struct Statement { Statement(const char *); Statement(const Statement &); virtual ~Statement(); void execute(); };
void copies_of_classes_without_members() {
  Query query(wire_chars()), other("select 1");
  other.execute();
  other = query;
  other.execute(); // expect: run
  Statement statement(wire_chars()), copy = statement;
  copy.execute(); // expect: run
}

struct Listener {
  std::function<void(const std::string &)> handler;
  void on_line(std::function<void(const std::string &)> given) { handler = std::move(given); }
  void poll() { handler(wire_text()); }
};
void a_function_in_a_member() {
  Listener listener;
  listener.on_line([](const std::string &line) { run(line); }); // expect: run
  listener.poll();
}

void a_generic_lambda() {
  std::vector<std::string> words{wire_text()};
  std::for_each(words.begin(), words.end(), [](auto &word) { run(word); }); // expect: run
}
