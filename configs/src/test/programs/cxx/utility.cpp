// <utility>, <optional> and <algorithm>
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <iterator>
#include <optional>
#include <string>
#include <utility>
#include <vector>

void moved() {
  std::string first = std::getenv("JOB");
  std::string second = std::move(first);
  std::system(second.c_str()); // expect: command-injection
}

void swapped() {
  std::string first = std::getenv("JOB"), second = "date";
  std::swap(first, second);
  std::system(first.c_str());
  std::system(second.c_str()); // expect: command-injection
}

int numbers_swapped() {
  int first = 0, second = 4;
  std::swap(first, second);
  return 100 / first + 100 / second; // expect: division-by-zero
}

void paired() {
  auto job = std::make_pair(std::string("date"), std::string(std::getenv("JOB")));
  std::system(job.first.c_str());
  std::system(job.second.c_str()); // expect: command-injection
}

void optional() {
  std::optional<std::string> job = std::string(std::getenv("JOB"));
  std::system(job->c_str()); // expect: command-injection
  job = std::nullopt;
  std::system(job.value_or("date").c_str());
}

void bounded(const char *data) {
  char copy[16];
  std::size_t length = std::atoi(std::getenv("LENGTH"));
  std::memcpy(copy, data, std::min(length, sizeof copy));
  std::memcpy(copy, data, std::max(length, sizeof copy)); // expect: out-of-bounds
}

void copied(const int *cells) {
  int copy[4];
  std::copy(cells, cells + 4, copy);
  std::copy(cells, cells + 5, copy); // expect: out-of-bounds
}

void copied_through_an_inserter() {
  std::string job = std::getenv("JOB"), command;
  std::copy(job.begin(), job.end(), std::back_inserter(command));
  std::system(command.c_str()); // expect: command-injection
}

int sorted() {
  std::vector<int> counts;
  counts.push_back(4);
  counts.push_back(0);
  std::sort(counts.begin(), counts.end());
  return 100 / counts[1];
}
