// C++20 that only a compiler can decide.
#include <compare>
#include <cstdlib>
#include <type_traits>

template <class T> concept Text = std::is_pointer_v<T>;
template <class T> requires (!Text<T>) void submit(T) {}
template <Text T> void submit(T job) {
  std::system(job); // expect: command-injection
}
void by_a_concept() {
  if (char *job = std::getenv("JOB")) submit(job);
}

template <class T> requires (sizeof(T) == 1) int part(T, int *out) { return *out; }
template <class T> requires (sizeof(T) > 1) int part(T, int *) { return 0; }
int by_a_constraint() { return part(1L, nullptr); }

struct Version {
  int major, minor;
  auto operator<=>(const Version &) const = default;
};
int compared(bool fault) {
  int *slot = nullptr, value = 1;
  if (Version{1, 5} < Version{2, 0}) slot = &value;
  value = *slot;
  if (Version{2, 0} >= Version{2, 1} == false && fault) slot = nullptr;
  return *slot; // expect: null-dereference
}

enum class Mode { quiet, loud };
consteval int limit() { return 4; }
int constants(Mode mode) {
  using enum Mode;
  int table[limit()] = {};
  if (mode == loud) [[likely]]
    return table[limit()]; // expect: out-of-bounds
  return table[limit() - 1];
}

struct Settings {
  const char *editor = std::getenv("EDITOR");
};
static const Settings settings;
int main() {
  if (settings.editor) std::system(settings.editor); // expect: command-injection
}

// A consteval constructor leaves a constant object, as a format string does.
struct Span { const char *start; unsigned long size; };
struct Pattern { Span text; consteval Pattern(const char *text) : text{text, 1} {} };
struct Status { ~Status(); bool good() const; };
Status status();
static char first(Pattern pattern) { return pattern.text.start[pattern.text.size + 1]; } // expect: out-of-bounds
char a_constant_argument(bool ready) { return status().good() && ready ? 0 : first("a"); }
