#include "../c/check.h"
#include <new>

// Appends its digit to a log when it is destroyed; a copy's digit is 8 and a moved one's 9.
struct Trace {
  long *log;
  int digit;
  Trace(long &log, int digit) : log(&log), digit(digit) {}
  Trace(const Trace &other) : log(other.log), digit(8) {}
  Trace(Trace &&other) : log(other.log), digit(9) {}
  Trace &operator=(const Trace &) { digit = 7; return *this; }
  ~Trace() { *log = *log * 10 + digit; }
};

static int scopes(long &log, bool early) {
  Trace a(log, 1);
  for (int i = 0; i < 2; i++) {
    Trace b{log, 2};
    if (early) return 0;
    if (i == 0) continue;
    goto out;
  }
out:
  Trace c(log, 3);
  return 0;
}

void test_scope_exits() {
  long early = 0, late = 0;
  scopes(early, true);
  scopes(late, false);
  CHECK(early == 21 && late == 2231);
  DONE(); // expect: debug
}

static Trace make(long &log) { return Trace(log, 1); }
static Trace named(long &log) { Trace result(log, 2); return result; }
static int digit_of(Trace trace) { return trace.digit; }

void test_temporaries() {
  long log = 0;
  {
    Trace kept = make(log);
    const Trace &extended = named(log);
    CHECK(log == 0 && extended.digit == 2);
    int sum = digit_of(kept) + (log ? 0 : make(log).digit);
    CHECK(sum == 9 && log == 18);
    digit_of(static_cast<Trace &&>(kept));
  }
  CHECK(log == 18921);
  DONE(); // expect: debug
}

struct Holder : Trace { Trace member; int number; };

void test_implicit_members() {
  long log = 0;
  {
    Holder first{{log, 1}, {log, 2}, 5};
    Holder copy = first, moved = static_cast<Holder &&>(first);
    CHECK(copy.member.digit == 8 && moved.digit == 9 && moved.number == 5);
    copy = first;
  }
  CHECK(log == 997721);
  DONE(); // expect: debug
}

struct Counter { int value = 3; virtual ~Counter() {} };

void test_new_and_delete() {
  long log = 0;
  delete new Trace(log, 4);
  Counter *counters = new Counter[2];
  int *zeros = new int[3]();
  alignas(Trace) char room[sizeof(Trace)];
  Trace *placed = new (room) Trace(log, 5);
  placed->~Trace();
  CHECK(log == 45 && counters[1].value == 3 && zeros[2] == 0);
  delete[] counters;
  delete[] zeros;
  DONE(); // expect: debug
}

struct Failure { int code; };
struct Timeout : Failure {};
struct Fragile { Trace member; Fragile(long &log) : member(log, 2) { throw Timeout{{6}}; } };

static void fails(long &log) {
  Trace local(log, 1);
  try {
    delete new Fragile(log);
  } catch (int) {
    log = -1;
  } catch (...) {
    throw;
  }
}

void test_exceptions() {
  long log = 0;
  try {
    fails(log);
    CHECK(false);
  } catch (const Failure &failure) {
    CHECK(failure.code == 6 && log == 21);
    DONE(); // expect: debug
  }
}

static int none() { return 0; }

int static_initializer_runs() {
  static const int divisor = none();
  return 1 / divisor; // expect: division-by-zero
}

int static_object_outlives_the_call() {
  static Counter *only = new Counter;
  return only->value;
}
