#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

int empty() {
  std::unique_ptr<int> cell;
  return *cell; // expect: null-dereference
}

int tested() {
  std::unique_ptr<int> cell;
  if (cell)
    return *cell;
  return cell == nullptr ? 0 : *cell;
}

int moved_from() {
  auto cell = std::make_unique<int>(1);
  auto other = std::move(cell);
  return *other + *cell; // expect: null-dereference
}

int outlived() {
  int *raw = new int(1);
  { std::unique_ptr<int> owner(raw); }
  return *raw; // expect: memory-use-after-release
}

int after_a_reset() {
  auto owner = std::make_unique<int>(1);
  int *raw = owner.get();
  owner.reset();
  return *raw; // expect: memory-use-after-release
}

void released() {
  std::unique_ptr<int> owner(new int(1));
  delete owner.release();
}

int moved_into_a_container(std::vector<std::unique_ptr<int>> &cells) {
  int *raw = new int(1);
  {
    std::unique_ptr<int> owner(raw);
    cells.push_back(std::move(owner));
  }
  return *raw;
}

int emplaced(std::unordered_map<int, std::unique_ptr<int>> &cells, const int &key) {
  int *raw = new int(1);
  cells.emplace(key, std::unique_ptr<int>(raw));
  return *raw;
}

struct Slot {
  std::unique_ptr<int> cell;
  bool taken;
  void fill(std::unique_ptr<int> &&value) {
    if (!taken)
      cell = std::move(value);
  }
  template <class T> void put(T &&value) { fill(std::forward<T>(value)); }
};

int forwarded(Slot &slot) {
  int *raw = new int(1);
  slot.put(std::unique_ptr<int>(raw));
  return *raw;
}

struct Closer { void operator()(std::FILE *file) const { std::fclose(file); } };

void own_deleters() {
  std::unique_ptr<std::FILE, Closer> first(std::fopen("a", "r"));
  std::unique_ptr<std::FILE, int (*)(std::FILE *)> second(std::fopen("b", "r"), std::fclose);
}

int shared() {
  int *raw = new int(1);
  std::shared_ptr<int> owner(raw);
  { std::shared_ptr<int> other = owner; }
  return *owner;
}

int shared_and_empty() {
  std::shared_ptr<int> cell;
  return *cell; // expect: null-dereference
}

void made_from_untrusted_data() {
  auto command = std::make_shared<std::string>(std::getenv("JOB"));
  std::system(command->c_str()); // expect: command-injection
}

struct Session { int open; };
struct End { void operator()(Session *session) const { session->open = 0; } };
static void end(Session *session) { session->open = 0; }

int deleters_that_free_nothing() {
  Session local{1};
  Session *made = new Session{1};
  { std::unique_ptr<Session, void (*)(Session *)> guard(&local, end); }
  { std::unique_ptr<Session, End> guard(made); }
  int open = made->open;
  delete made;
  return open + local.open;
}

int shared_from_unique() {
  std::unique_ptr<int> sole(new int(1));
  std::shared_ptr<int> shared(std::move(sole));
  sole.reset();
  return *shared;
}

int shared_and_moved() {
  std::shared_ptr<int> first(new int(1));
  std::shared_ptr<int> second(std::move(first));
  return *first; // expect: null-dereference
}

void released_and_dropped() {
  auto owner = std::make_unique<int>(1); // expect: memory-leak
  owner.release();
}

void adopt(int *cell);

int *released_and_passed_on() {
  adopt(std::make_unique<int>(1).release());
  std::unique_ptr<int> owner(new int(2));
  return owner.release();
}

void array_as_one_object() {
  std::unique_ptr<char> buffer(new char[64]);
  buffer.reset(); // expect: memory-wrong-release
}

void from_another_allocator() {
  std::unique_ptr<int> cell(static_cast<int *>(std::malloc(sizeof(int))));
  cell.reset(); // expect: memory-wrong-release
}

void arrays() {
  std::unique_ptr<char[]> buffer(new char[64]);
  buffer.reset(new char[32]);
  auto made = std::make_unique<int[]>(4);
}

void shared_and_replaced() {
  auto cell = std::make_shared<int>(1);
  cell = std::make_shared<int>(2);
  cell.reset();
}
