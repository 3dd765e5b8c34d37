#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <string>
#include <vector>

struct Point { int x, y; };

void a_pointer_into_a_temporary() {
  const char *text = std::string("abc").c_str();
  std::puts(text); // expect: memory-use-after-release
}
int a_raw_pointer_after_reset() {
  auto owner = std::make_unique<Point>();
  Point *raw = owner.get();
  owner.reset();
  return raw->x; // expect: memory-use-after-release
}
int after_a_move() {
  auto first = std::make_unique<Point>();
  auto second = std::move(first);
  return first->x; // expect: null-dereference
}
int never_set() {
  std::shared_ptr<Point> point;
  return point->x; // expect: null-dereference
}
int shared_with_another() {
  auto first = std::make_shared<Point>();
  Point *raw = first.get();
  auto second = first;
  first.reset();
  return raw->x;
}
struct Text {
  char *bytes = new char[8];
  ~Text() { delete bytes; } // expect: memory-wrong-release
};
void a_member_initializer() { Text text; }
struct Forgetful { int *cells; Forgetful() : cells(new int[4]) {} };
void no_destructor() { Forgetful forgetful; } // expect: memory-leak
struct Base { virtual ~Base() = default; };
struct Derived : Base { int *cell = new int; ~Derived() override { delete cell; } };
void through_the_base() { Base *base = new Derived; delete base; }
int value_initialized() { Point point{}; auto *heap = new Point(); int sum = point.x + heap->y; delete heap; return sum; }
void placed() {
  alignas(Point) char storage[sizeof(Point)];
  Point *point = new (storage) Point{1, 2};
  delete point; // expect: memory-wrong-release
}
void placed_in_too_little() {
  short storage;
  new (&storage) Point{1, 2}; // expect: out-of-bounds
}
void a_string_from_null() { const char *none = nullptr; std::string text(none); } // expect: null-argument
int a_cast_that_fails(Base *base) {
  if (auto *derived = dynamic_cast<Derived *>(base))
    return *derived->cell;
  return 0;
}
void released_in_the_handler(void (*work)()) {
  int *cell = new int;
  try {
    work();
    delete cell;
  } catch (...) {
    delete cell;
    throw;
  }
}
struct Process { void system(const char *), free(void *); int open(const char *); };
void methods_are_not_the_library(Process &process) {
  process.system(std::getenv("A"));
  int local;
  process.free(&local);
  process.open("a");
}
int past_a_vector() {
  std::vector<int> cells{1, 2, 3};
  return cells[3]; // expect: out-of-bounds
}
