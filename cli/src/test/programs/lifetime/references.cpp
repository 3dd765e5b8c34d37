#include <functional>
#include <string>

void adjust(int &volume);

const std::string &of_a_local() {
  std::string greeting = "hello";
  return greeting; // expect: dangling-pointer "A reference to local variable 'greeting' is returned"
}

const std::string &of_a_temporary() {
  return std::string("hello"); // expect: dangling-pointer
}

static const int &same(const int &number) { return number; }

int through_a_call() {
  const int &kept = same(40 + 2);
  return kept; // expect: dangling-pointer "A temporary object is read"
}

struct Label {
  explicit Label(const std::string &text) : text(text) {}
  const std::string &text;
};

std::size_t in_a_member() {
  Label label("title");
  return label.text.size(); // expect: dangling-pointer
}

auto captured() {
  int count = 0;
  return [&count] { return ++count; }; // expect: dangling-pointer "local variable 'count'"
}

std::function<int()> captured_in_a_function() {
  int count = 0;
  return [&] { return ++count; }; // expect: dangling-pointer "local variable 'count'"
}

int called_after_the_block() {
  std::function<int()> next;
  {
    int count = 0;
    next = [&] { return count; };
  }
  return next(); // expect: dangling-pointer
}

void bound_to_null(int *volume) {
  if (!volume)
    adjust(*volume); // expect: null-dereference
}

int &null_returned(int *slot) {
  if (slot)
    ++*slot;
  return *slot; // expect: null-dereference
}

// The rest is sound.

std::size_t extended() {
  const std::string &text = std::string("hello");
  return text.size();
}

int within_the_expression() { return same(42) + 1; }

std::function<int()> by_value() {
  int count = 0;
  auto next = [count] { return count; };
  return next;
}

std::string copied() {
  std::string greeting = "hello";
  return greeting;
}
