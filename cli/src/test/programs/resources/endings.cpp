#include <atomic>
#include <dirent.h>
#include <stdexcept>

bool only_tested(const char *name) { return opendir(name) != nullptr; } // expect: directory-leak

static void check(int size) {
  if (size < 0)
    throw std::invalid_argument("size");
}
void lost_by_a_callees_throw(int size) {
  int *cell = new int; // expect: memory-leak
  check(size);
  delete cell;
}
void the_handler_releases(int size) {
  int *cell = new int;
  try {
    check(size);
  } catch (...) {
    delete cell;
    throw;
  }
  delete cell;
}
void the_exception_takes_it() { throw new int; }

struct Counted {
  std::atomic<int> references;
  int value;
  void unref() { if (references.fetch_sub(1) == 1) delete this; }
  void drop() { if (--references == 0) delete this; }
};
int counted_atomically(Counted *a, Counted *b) {
  a->unref();
  b->drop();
  return a->value + b->value;
}

struct Named { virtual ~Named(); long name; };
struct Sink { virtual void take(int *cell) = 0; };
struct Keeper : Named, Sink {
  int *kept = nullptr;
  void take(int *cell) override { kept = cell; }
};
Sink *make_keeper() { return new Keeper; }
int through_a_second_base(Keeper *keeper) {
  int *cell = new int(1);
  static_cast<Sink *>(keeper)->take(cell);
  delete cell;
  return *keeper->kept; // expect: memory-use-after-release
}

int main(int count, char **) {
  int *cell = new int;
  if (count > 1)
    throw 1;
  delete cell;
}
