#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

int wire_int();
constexpr int kTopSpeed = 100;
enum class Gear { Park, Drive, Reverse };
struct Motor {
  explicit Motor(int channel);
  virtual void set_speed(int speed, int ramp = 0);
  void set_gear(Gear gear);
  bool start();
};
struct Servo : Motor { Servo() : Motor(4) {} }; // expect: invalid-argument

void a_constructor() { Motor fine(3), wrong(wire_int()); } // expect: invalid-argument
void a_default_argument(Motor &motor) { motor.set_speed(1); } // expect: invalid-argument "2nd argument"
void a_result(Motor &motor) { motor.start(); } // expect: unused-result

struct Ring { std::size_t size; int &operator[](std::size_t); int count() const; void take(int &value); };
void a_field_of_this() {
  Ring ring{4};
  ring[3] = 0;
  ring[4] = 0; // expect: invalid-argument
}
int a_pure_method(const Ring &ring) { return ring.count() ? 100 / ring.count() : 0; }
int an_outcome(const Ring &ring) { return 100 / ring.count(); } // expect: division-by-zero

struct Socket { long read(void *buf, std::size_t size); };
int an_untrusted_index(const std::vector<int> &cells) {
  std::size_t index = wire_int();
  if (index < cells.size())
    return cells[index];
  return cells.at(wire_int()) + cells[wire_int()]; // expect: out-of-bounds
}

struct Entry { int value; };
struct Registry { static Entry *find(const std::string &name); };
struct Log { [[gnu::cold]] static void fatal(const char *); };
int may_be_missing() { return Registry::find("a")->value; } // expect: null-dereference
int must_be_there() {
  Entry *entry = Registry::find("a");
  if (!entry)
    Log::fatal("missing");
  return entry->value;
}

template <class T> T clamp_to(const T &value, const T &limit);
int a_template_with_references() { return clamp_to(1, 2) + clamp_to(1, 0); } // expect: invalid-argument
