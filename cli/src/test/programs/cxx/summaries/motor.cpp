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
void a_constant(Motor &motor) { motor.set_speed(101, 1); } // expect: invalid-argument "The 1st argument to"
void a_default_argument(Motor &motor) { motor.set_speed(1); } // expect: invalid-argument "2nd argument"
void an_enumerator(Motor &motor) {
  motor.set_gear(Gear::Drive);
  motor.set_gear(Gear::Reverse); // expect: invalid-argument
}
void a_result(Motor &motor) { motor.start(); } // expect: unused-result
void made_by_the_library() { std::make_unique<Motor>(7); } // expect: invalid-argument

struct Ring { std::size_t size; int &operator[](std::size_t); int count() const; void take(int &value); };
void a_field_of_this() {
  Ring ring{4};
  ring[3] = 0;
  ring[4] = 0; // expect: invalid-argument
}
int a_pure_method(const Ring &ring) { return ring.count() ? 100 / ring.count() : 0; }
int an_outcome(const Ring &ring) { return 100 / ring.count(); } // expect: division-by-zero
void a_reference(Ring &ring, Motor &motor) {
  int value = 0;
  ring.take(value);
  motor.set_speed(1, value);
  motor.set_speed(1, -value); // expect: invalid-argument
}

struct Socket { long read(void *buf, std::size_t size); };
void a_vector(Socket &socket) {
  std::vector<char> bytes(16);
  socket.read(bytes.data(), bytes.size());
  socket.read(&bytes[0], 17); // expect: out-of-bounds
}
void an_array(Socket &socket) {
  std::array<char, 16> bytes;
  socket.read(bytes.data(), bytes.size());
  socket.read(bytes.data(), 17); // expect: out-of-bounds
}
void a_string_resized_to_fit(Socket &socket) {
  std::size_t size = wire_int() & 0xffff;
  std::string text;
  text.resize(size);
  socket.read(text.data(), size);
  auto block = std::make_unique<char[]>(size);
  socket.read(block.get(), size);
  socket.read(block.get(), size + 1); // expect: out-of-bounds
}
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
