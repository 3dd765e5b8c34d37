#include <cstdlib>
#include <list>
#include <string>
#include <vector>

int numbers_come_back() {
  std::vector<int> counts;
  counts.push_back(4);
  counts.push_back(0);
  return 100 / counts.front() + 100 / counts[1]; // expect: division-by-zero
}

int overwritten() {
  std::vector<int> counts;
  counts.push_back(0);
  counts[0] = 4;
  return 100 / counts.back();
}

static void release_last(std::vector<char *> texts) { std::free(texts[1]); }

void through_a_copy() {
  std::vector<char *> texts;
  char *text = static_cast<char *>(std::malloc(8));
  texts.insert(texts.end(), 1, nullptr);
  texts.insert(texts.end(), 1, text);
  release_last(texts);
  std::free(text); // expect: memory-double-release
}

int a_copy_is_separate() {
  std::vector<int> counts;
  counts.push_back(4);
  std::vector<int> others = counts;
  others[0] = 0;
  return 100 / counts[0];
}

void lost_with_the_list() {
  std::list<int *> cells;
  cells.push_back(new int); // expect: memory-leak
}

void all_deleted() {
  std::vector<int *> cells;
  cells.push_back(new int);
  cells.push_back(new int);
  for (int *cell : cells)
    delete cell;
}

void deleted_after_a_loop(int count) {
  std::list<int *> cells;
  for (int i = 0; i < count; i++)
    cells.push_back(new int);
  for (auto it = cells.begin(); it != cells.end(); ++it)
    delete *it;
}

void given_to_the_caller(std::vector<int *> &cells) { cells.push_back(new int); }

std::vector<int *> returned() {
  std::vector<int *> cells;
  cells.push_back(new int);
  return cells;
}

std::vector<int *> from_a_list() { return {new int, new int}; }

int reserved_is_not_sized() {
  std::vector<int> cells;
  cells.reserve(8);
  return cells[0]; // expect: out-of-bounds
}

int one_past_the_end(const std::vector<int> &cells) { return cells[cells.size()]; } // expect: out-of-bounds
int untrusted_index(const std::vector<int> &cells) { return cells[std::atoi(std::getenv("SLOT"))]; } // expect: out-of-bounds
int checked_by_at(const std::vector<int> &cells) { return cells.at(std::atoi(std::getenv("SLOT"))); }

int checked_index(const std::vector<int> &cells) {
  std::size_t slot = std::atoi(std::getenv("SLOT"));
  return slot < cells.size() ? cells[slot] : 0;
}

int a_skipped_loop_is_no_evidence(const std::vector<int> &cells) {
  int sum = 0;
  for (int cell : cells)
    sum += cell;
  return sum + cells[0];
}

int sized_by_the_constructor() {
  std::vector<int> cells(4);
  return cells[3] + cells[4]; // expect: out-of-bounds
}

struct Worker { int slot; std::string output; };

int one_field_does_not_spread(Worker *worker) {
  static int busy[8];
  std::vector<Worker *> workers;
  worker->output = std::getenv("OUTPUT");
  workers.push_back(worker);
  return busy[workers.back()->slot];
}

void known_elements_keep_their_own_taint() {
  std::vector<const char *> jobs;
  char fixed[] = "date";
  jobs.push_back(fixed);
  jobs.push_back(std::getenv("JOB"));
  std::system(jobs[0]);
  std::system(jobs[1]); // expect: command-injection
}

void c_strings(std::vector<const char *> &jobs) {
  jobs.emplace_back(std::getenv("JOB"));
  for (const char *job : jobs)
    std::system(job); // expect: command-injection
}

void strings() {
  std::vector<std::string> jobs;
  jobs.emplace_back(std::getenv("JOB"));
  std::system(jobs.back().c_str()); // expect: command-injection
}

int front_of_nothing() {
  std::vector<int> cells;
  return cells.front(); // expect: out-of-bounds "The container is empty"
}

void popped_once_too_often() {
  std::vector<int> cells{1};
  cells.pop_back();
  cells.pop_back(); // expect: out-of-bounds
}

int a_move_takes_the_elements() {
  std::vector<int> first{1, 0};
  std::vector<int> second(std::move(first));
  int counts[1] = {0};
  return counts[first.size()] + 100 / second[1]; // expect: division-by-zero
}

int filled_by_a_loop(const std::vector<int> &given) {
  std::vector<int> cells;
  for (int cell : given)
    cells.push_back(cell);
  return cells.back() + cells[0];
}

std::size_t position();
int after_a_loop_that_may_not_have_run(const std::vector<int> &given) {
  int sum = 0;
  for (std::size_t i = 0; i < given.size(); i++)
    sum += given[i];
  return sum + given[position()];
}

int tested_the_wrong_way(const std::vector<int> &given, std::size_t at) {
  return at >= given.size() ? given[at] : 0; // expect: out-of-bounds
}
