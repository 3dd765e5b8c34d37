// Objects that the ABI splits into registers, passes by address or leaves out must not shift a rule's parameters.
#include <complex>
#include <cstdarg>
#include <string>
#include <string_view>

struct Empty {};
struct Small { char a, b, c; };
struct Pair { const char *text; int length; };
struct Triple { int x, y, z; };
struct Floats { float x, y; double z; };
struct Big { long cells[5]; const char *text; };
struct Wire { Pair read(); };
struct Shell { Shell(int); Shell(const char *, Pair); Big exec(Pair, const char *text); virtual Triple where(Small); static void reset(Empty, int); };

const char *input();
void run(const char *text);
void run_last(Empty, std::string_view view, Triple triple, Big big, const char *text);
void run_after(long, long, long, long, long, std::string_view view, const char *text);
void show(Empty, std::string_view view);
void scale(Floats, Small, int factor);
void divide(Triple);

void last_of_many(Triple triple, Big big) {
  run_last({}, input(), triple, big, "date");
  run_last({}, "date", triple, big, input()); // expect: run
}
void when_the_registers_run_out() {
  run_after(1, 2, 3, 4, 5, input(), "date");
  run_after(1, 2, 3, 4, 5, "date", input()); // expect: run
}
void a_view_in_two_registers() {
  show({}, "date");
  show({}, input()); // expect: run-view
}
void after_this_and_the_result(Shell &shell) {
  Shell::reset({}, 1);
  shell.exec({input(), 1}, "date");
  shell.exec({"date", 1}, input()); // expect: run
}
void numbers(Floats floats, Small small) {
  scale(floats, small, 2);
  scale(floats, small, 0); // expect: invalid-argument
}
void a_member() {
  divide({0, 0, 1});
  divide({1, 1, 0}); // expect: invalid-argument
}
void a_result_in_registers(Wire &wire) {
  Pair pair = wire.read();
  run(pair.text); // expect: run
}

static Triple turned(Empty, Triple triple, Small small) { return {triple.z, small.c, triple.x}; }
int there_and_back() { return 1 / turned({}, {1, 0, 2}, {0, 0, 3}).y + 1 / turned({}, {0, 1, 2}, {1, 1, 1}).z; } // expect: division-by-zero
static Big filled(const char *text) { Big big{}; big.text = text; return big; }
void through_memory() {
  run(filled("date").text);
  run(filled(input()).text); // expect: run
}
static void take(int, Pair pair) { run(pair.text); } // expect: run
void through_a_pointer() {
  void (*call)(int, Pair) = take;
  call(1, {input(), 1});
}
struct Job {
  const char *text;
  void start(Pair) { run(text); } // expect: run
};
static void invoke(Job &job, void (Job::*method)(Pair)) { (job.*method)({"", 0}); }
void through_a_method_pointer() {
  Job job{input()};
  invoke(job, &Job::start);
}
static void second(int count, ...) {
  va_list list;
  va_start(list, count);
  va_arg(list, const char *);
  run(va_arg(list, const char *)); // expect: run
  va_end(list);
}
void variadic() { second(2, "date", input()); }
__int128 wide(__int128 a, std::complex<double> z, _Complex float w);
int wide_numbers(int n) { return int(wide(n, {1, 2}, 1.0f) + 1); }
