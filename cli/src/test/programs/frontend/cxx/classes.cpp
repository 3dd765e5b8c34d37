#include "../c/check.h"

namespace shapes {
struct Named { int id = 7; virtual int name() const { return id; } virtual ~Named() {} };
struct Sized { int size; explicit Sized(int size) : size(size) {} virtual int area() const = 0; int twice() const { return 2 * area(); } };
struct Square final : Named, Sized {
  Square() : Square(3) {}
  Square(int side) : Sized(side) { id++; }
  int area() const override { return size * size; }
  int name() const override { return Named::name() + 100; }
};
struct Early { int seen; Early() { seen = kind(); } virtual int kind() { return 1; } };
struct Late : Early { int kind() override { return 2; } };
}

void test_virtual_calls() {
  shapes::Square square;
  shapes::Sized *sized = &square;
  const shapes::Named &named = square;
  CHECK(sized->twice() == 18 && named.name() == 108 && static_cast<shapes::Square *>(sized) == &square);
  CHECK(sizeof(shapes::Square) == 32 && (void *)sized != (void *)&square);
  shapes::Late late;
  CHECK(late.seen == 1 && static_cast<shapes::Early &>(late).kind() == 2);
  DONE(); // expect: debug
}

struct Top { int value; Top(int value = 1) : value(value) {} virtual int get() { return value; } };
struct Left : virtual Top { Left() : Top(2) {} void bump() { value += 10; } };
struct Right : virtual Top { int get() override { return -value; } };
struct Bottom : Left, Right { Bottom() : Top(3) {} };

void test_virtual_bases() {
  Bottom bottom;
  Left left;
  bottom.bump();
  Left &as_left = bottom;
  CHECK(left.value == 2 && bottom.value == 13 && as_left.get() == -13);
  DONE(); // expect: debug
}

struct Money {
  long cents;
  Money(long cents = 0) : cents(cents) {}
  Money &operator+=(const Money &other) { cents += other.cents; return *this; }
  Money operator++(int) { Money old = *this; cents++; return old; }
  long operator[](int scale) const { return cents * scale; }
  long operator()(int a, int b = 5) const { return cents + a + b; }
  explicit operator bool() const { return cents != 0; }
  friend bool operator==(Money a, Money b) { return a.cents == b.cents; }
};
Money operator+(Money a, const Money &b) { return a += b; }
struct Handle { Money *money; Money *operator->() const { return money; } operator long() const { return money->cents; } };
enum class Mode : unsigned char { read = 1, write };
Mode operator|(Mode a, Mode b) { return Mode(int(a) | int(b) | 8); }

void test_operators() {
  Money a = 2, b;
  CHECK(!b && a && a + 3 == 5 && (a++)[10] == 20 && a(1) == 9);
  Handle handle{&a};
  CHECK(handle->cents == 3 && handle + 1 == 4 && int(Mode::read | Mode::write) == 11);
  DONE(); // expect: debug
}

static int pick(int) { return 1; }
static int pick(long) { return 2; }
static int pick(const char *) { return 3; }
static int pick(Money &) { return 4; }
static int pick(Money &&) { return 5; }
static int &larger(int &a, int &b) { return a > b ? a : b; }

void test_overloads_and_references() {
  Money money;
  int (*chosen)(long) = pick;
  CHECK(pick('a') == 1 && pick(1L) == 2 && pick("") == 3 && pick(nullptr) == 3 && pick(money) == 4 && pick(Money()) == 5);
  int a = 1, b = 2;
  larger(a, b) = 9;
  const int &copy = a + 1;
  CHECK(chosen(0) == 2 && b == 9 && copy == 2);
  DONE(); // expect: debug
}

struct Settings {
  static const int limit = 4;
  static constexpr int doubled(int n) { return 2 * n; }
  enum { slots = limit + 1 };
  int first = limit, second = first + 1;
  union { int number; char letter; };
  int sum(int extra) const { return first + second + extra; }
};
struct Inheriting : Money { using Money::Money; int extra = 6; };

void test_members() {
  Settings settings{1};
  char cells[Settings::doubled(Settings::slots)];
  int Settings::*field = &Settings::second;
  int (Settings::*method)(int) const = &Settings::sum;
  CHECK(settings.*field == 2 && (settings.*method)(4) == 7 && settings.number == 0 && sizeof cells == 10);
  Inheriting inheriting(8);
  CHECK(inheriting.cents == 8 && inheriting.extra == 6);
  DONE(); // expect: debug
}

int checked_cast(shapes::Named *named) {
  int zero = 0;
  if (dynamic_cast<shapes::Square *>(named))
    return 1 / zero; // expect: division-by-zero
  return 2 % zero; // expect: division-by-zero
}
