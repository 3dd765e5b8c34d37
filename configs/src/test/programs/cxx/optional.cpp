#include <cstdlib>
#include <optional>
#include <string>

static std::optional<int> digit(char c) {
  if (c >= '0' && c <= '9')
    return c - '0';
  return std::nullopt;
}

int of_a_letter() { return *digit('x'); } // expect: invalid-argument "The optional is empty"

std::size_t never_set() {
  std::optional<std::string> name;
  return name->size(); // expect: invalid-argument
}

int tested_the_wrong_way(const std::optional<int> &limit) { return limit ? 0 : *limit; } // expect: invalid-argument

int after_a_reset(std::optional<int> limit) {
  limit.reset();
  return *limit; // expect: invalid-argument
}

void untrusted() {
  std::optional<std::string> job;
  job = std::getenv("JOB");
  std::system(job->c_str()); // expect: command-injection
}

// The rest is sound.

int of_a_digit() { return digit('x').value_or(0) + *digit('1'); }

int known_to_the_caller(char c) { return *digit(c); }

int tested(bool given) {
  std::optional<int> limit;
  if (given)
    limit = 4;
  int sum = limit.has_value() ? *limit : 0;
  if (limit != std::nullopt)
    sum += *limit;
  if (limit == 4)
    sum += *limit;
  return sum;
}

std::size_t emplaced() {
  std::optional<std::string> name;
  name.emplace(4, 'x');
  std::optional<std::string> copy = name;
  return copy->size();
}
