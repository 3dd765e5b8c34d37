#include "../c/check.h"

template <class T> T larger(T a, T b) { return a < b ? b : a; }
template <> char larger(char, char) { return 'x'; }

template <class T, int N> class Stack {
  T items[N];
  int count = 0;
public:
  struct Cursor {
    T *at;
    T &operator*() const { return *at; }
    Cursor &operator++() { ++at; return *this; }
    bool operator!=(Cursor other) const { return at != other.at; }
  };
  static constexpr int capacity = N;
  void push(const T &item);
  template <class U> U top() const { return static_cast<U>(items[count - 1]); }
  Cursor begin() { return {items}; }
  Cursor end() { return Cursor{items + count}; }
};
template <class T, int N> void Stack<T, N>::push(const T &item) { items[count++] = item; }

template <class T> struct Depth { enum { value = 0 }; };
template <class T> struct Depth<T *> { enum { value = 1 + Depth<T>::value }; };
template <class Derived> struct Base { int call() { return static_cast<Derived *>(this)->answer(); } int shared = 2; };
template <class T> struct Impl : Base<Impl<T>> { int answer() { return sizeof(T) * this->shared; } };

void test_instances() {
  Stack<long, sizeof(int)> stack;
  stack.push(258);
  CHECK(larger(1, 2) == 2 && larger<long>(5, 3) == 5 && larger('a', 'b') == 'x');
  CHECK(stack.top<unsigned char>() == 2 && stack.capacity == 4 && sizeof stack == 40);
  CHECK(Depth<int **>::value == 2 && Impl<short>().call() == 4);
  DONE(); // expect: debug
}

static int total() { return 0; }
template <class First, class... Rest> int total(First first, Rest... rest) { return first + total(rest...); }
template <class... T> auto folded(T... values) { return (100 - ... - values) + sizeof...(T); }
template <class... T> bool all(T &&...values) { return (values && ...); }
template <class T> auto width(T value) {
  if constexpr (sizeof(T) > 4) return value.missing; else return 4;
}
template <class T> int local(T value) {
  struct Box { T item; int size() { return sizeof item; } };
  return Box{value}.size();
}

void test_packs_and_deduction() {
  CHECK(total(1, 2L, 'a') == 100 && folded(1, 2) == 99 && all(1, true) && !all(1, 0) && width('a') == 4);
  CHECK(local('a') == 1 && local(1L) == 8);
  DONE(); // expect: debug
}

void test_range_for_and_bindings() {
  Stack<int, 2> stack;
  stack.push(3);
  stack.push(4);
  int cells[] = {1, 2}, sum = 0;
  for (int &cell : cells) cell *= 10;
  for (auto item : stack) sum += item;
  auto [first, second] = cells;
  struct { int key; long value; } entry = {5, 6};
  auto &[key, value] = entry;
  value++;
  if (int both = first + second; both > 0) sum += both;
  CHECK(sum == 37 && key == 5 && entry.value == 7);
  DONE(); // expect: debug
}

template <class F> auto apply(F function, int argument) { return function(argument); }

struct Account {
  int balance = 5;
  int doubled() { return [this] { return balance * 2; }(); }
};

void test_lambdas() {
  int n = 1;
  const int step = 3;
  auto by_value = [n](int more) mutable { return n += more; };
  auto by_reference = [&] { n += step; };
  auto generic = [offset = n + 1](auto item) { return item + offset; };
  int (*plain)(int) = [](int x) { return -x; };
  by_reference();
  CHECK(by_value(1) == 2 && by_value(1) == 3 && n == 4 && plain(2) == -2);
  CHECK(apply(generic, 5) == 7 && sizeof(generic(1L)) == 8 && Account().doubled() == 10);
  CHECK([=] { return [&] { return n; }(); }() == 4);
  DONE(); // expect: debug
}

template <int Size> struct Pool {
  union Item { Item *next; char data[Size]; };
  struct Block { Item items[3]; Block *next; int count() { return sizeof items / sizeof(Item); } };
  int bytes() { return sizeof(Block); }
};
struct Animal { virtual ~Animal() {} };
struct Bird : Animal { virtual void fly() {} long wings; };
struct Zoo { Pool<sizeof(Bird)> birds; int bytes() { int(size) = birds.bytes(); return size; } };

void test_nested_classes() {
  CHECK(Zoo().bytes() == 56 && Pool<32>::Block().count() == 3);
  DONE(); // expect: debug
}
