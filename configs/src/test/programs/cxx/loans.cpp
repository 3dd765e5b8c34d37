#include <algorithm>
#include <cstdio>
#include <deque>
#include <list>
#include <map>
#include <optional>
#include <queue>
#include <string>
#include <string_view>
#include <vector>

std::string name();

char text_after_growth(std::string title) {
  const char *raw = title.c_str();
  title.append(200, '-');
  return raw[0]; // expect: memory-use-after-release
}

void text_of_a_temporary() {
  const char *raw = name().c_str();
  std::puts(raw); // expect: memory-use-after-release
}

const char *text_of_a_local() {
  std::string title = name();
  return title.c_str(); // expect: memory-use-after-release
}

int data_after_the_vector() {
  const int *data;
  {
    std::vector<int> numbers(4);
    data = numbers.data();
  }
  return data[0]; // expect: dangling-pointer
}

int reference_after_growth() {
  std::vector<int> scores{1};
  int &best = scores[0];
  scores.push_back(2);
  return best; // expect: dangling-pointer
}

std::size_t front_after_pop(std::queue<std::string> &jobs) {
  const std::string &job = jobs.front();
  jobs.pop();
  return job.size(); // expect: dangling-pointer
}

char view_of_a_temporary() {
  std::string_view view = name();
  return view[0]; // expect: dangling-pointer
}

char part_of_a_view() {
  std::string title = name();
  std::string_view part = std::string_view(title).substr(1);
  title = "other";
  return part.front(); // expect: dangling-pointer
}

std::string_view view_of_a_local() {
  std::string title = name();
  return title; // expect: dangling-pointer
}

int iterator_after_growth(std::vector<int> &values) {
  auto first = values.begin();
  values.emplace_back(1);
  return *first; // expect: invalidated-iterator
}

void grown_in_its_own_loop(std::vector<int> &values) {
  for (int value : values) // expect: invalidated-iterator
    if (value < 0)
      values.push_back(-value);
}

void stepped_after_erase(std::vector<int> &values) {
  for (auto it = values.begin(); it != values.end(); ++it) // expect: invalidated-iterator
    if (*it == 0)
      values.erase(it);
}

int read_after_erase(std::map<std::string, int> &ages) {
  auto found = ages.find("guest");
  if (found == ages.end())
    return 0;
  ages.erase(found);
  return found->second; // expect: invalidated-iterator
}

int found_before_the_insertion(std::vector<int> &values) {
  auto found = std::find(values.begin(), values.end(), 4);
  values.insert(values.begin(), 0);
  return *found; // expect: invalidated-iterator
}

void erased_by_its_key(std::map<int, int> &ages) {
  for (auto &entry : ages) // expect: invalidated-iterator
    if (entry.second == 0)
      ages.erase(entry.first);
}

void end_from_before_the_erase(std::vector<int> &values) {
  for (auto it = values.begin(), end = values.end(); it != end;) // expect: invalidated-iterator
    it = values.erase(it);
}

int after_the_optional() {
  const int *age;
  {
    std::optional<int> known = 4;
    age = &*known;
  }
  return *age; // expect: dangling-pointer
}

// The rest is sound.

char only_read(std::string title) {
  const char *raw = title.c_str();
  return title.empty() ? 0 : raw[0];
}

void within_the_expression() { std::puts(name().c_str()); }

int reserved(int count) {
  std::vector<int> cells;
  cells.reserve(count + 1);
  cells.emplace_back(7);
  int &first = cells.front();
  for (int i = 0; i < count; i++)
    cells.push_back(i);
  return first;
}

int moved_with_its_buffer() {
  std::vector<int> kept;
  const int *data;
  {
    std::vector<int> numbers{1, 2};
    data = numbers.data();
    kept = std::move(numbers);
  }
  return data[0];
}

int nodes_stay(std::list<int> &values, std::deque<int> &more, std::map<int, int> &ages) {
  auto first = values.begin();
  int &front = more.front();
  int &age = ages[1];
  values.push_back(1);
  more.push_back(1);
  ages[2] = 3;
  return *first + front + age;
}

void with_the_result_of_erase(std::vector<int> &values) {
  for (auto it = values.begin(); it != values.end();)
    if (*it == 0)
      it = values.erase(it);
    else
      ++it;
}

void stepped_before_erase(std::map<int, int> &ages, std::list<int> &values) {
  for (auto it = ages.begin(), end = ages.end(); it != end;)
    ages.erase(it++);
  for (auto it = values.begin(); it != values.end();) {
    auto current = it;
    ++it;
    values.erase(current);
  }
}

void next_before_erase(std::list<int> &values) {
  for (auto it = values.begin(); it != values.end();) {
    auto next = std::next(it);
    values.erase(it);
    it = next;
  }
}

void erase_and_remove(std::vector<int> &values) {
  values.erase(std::remove(values.begin(), values.end(), 0), values.end());
}

void appended_to_itself(std::vector<int> &values, std::string &title) {
  values.push_back(values.back());
  title += title[0];
  title.append(title.c_str()).append("!");
}

std::string copied_from_a_view() {
  std::string copy;
  {
    std::string title = name();
    std::string_view view = title;
    copy = view;
  }
  return copy + "!";
}

char shrunk(std::string &title) {
  title.resize(10);
  char *raw = &title[0];
  title.resize(5);
  return raw[0];
}

void erased_from_another(std::map<int, int> &ages, std::map<int, int> &others) {
  for (auto &entry : ages)
    others.erase(entry.first);
}
