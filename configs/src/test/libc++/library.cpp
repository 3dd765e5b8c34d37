#include <algorithm>
#include <cstdlib>
#include <expected>
#include <format>
#include <iterator>
#include <ranges>
#include <span>
#include <string>
#include <variant>
#include <vector>

static std::string setting() { return std::getenv("SETTING"); }

void formatted() {
  std::system(std::format("ping {}", "localhost").c_str());
  std::system(std::format("ping {}", setting()).c_str()); // expect: command-injection
}

void formatted_into_a_string() {
  std::string command;
  std::format_to(std::back_inserter(command), "ping {}", setting());
  std::system(command.c_str()); // expect: command-injection
}

void elements_of_a_span() {
  const char *words[] = {"date", std::getenv("JOB")};
  std::span<const char *> all(words, 2);
  std::system(all[0]);
  std::system(all[1]); // expect: command-injection
}

int past_the_span() {
  int cells[8] = {};
  return std::span<int>(cells, 4)[4]; // expect: out-of-bounds
}

int span_after_growth(std::vector<int> &cells) {
  std::span<int> all(cells);
  cells.push_back(1);
  return all.front(); // expect: dangling-pointer
}

void through_views() {
  std::vector<std::string> jobs{setting()};
  for (const std::string &job : jobs | std::views::filter([](const std::string &s) { return !s.empty(); }) | std::views::take(3))
    std::system(job.c_str()); // expect: command-injection
}

void through_an_algorithm() {
  std::vector<std::string> jobs{setting()};
  std::ranges::for_each(jobs, [](const std::string &job) { std::system(job.c_str()); }); // expect: command-injection
  std::system(std::ranges::find(jobs, "make")->c_str()); // expect: command-injection
}

void expected() {
  std::expected<std::string, int> editor = setting();
  if (editor)
    std::system(editor->c_str()); // expect: command-injection
}

void visited() {
  std::variant<std::string> job = setting();
  std::visit([](const auto &text) { std::system(text.c_str()); }, job); // expect: command-injection
}

int over_a_braced_list() {
  int last = 0;
  for (int step : {3, 1, 2})
    last = step;
  return 6 / last;
}

void strings_and_containers() {
  std::string fixed("date and more", 4);
  std::vector<std::string> jobs(2);
  auto first = jobs.begin();
  std::system(fixed.c_str());
  jobs.push_back(setting());
  std::system(jobs.back().c_str()); // expect: command-injection
  first->clear(); // expect: invalidated-iterator
}

int known_elements() {
  std::vector<int> counts{4, 0};
  return 100 / counts[0] + 100 / counts[1]; // expect: division-by-zero
}
