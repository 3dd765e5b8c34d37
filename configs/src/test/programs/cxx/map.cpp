#include <cstdlib>
#include <map>
#include <set>
#include <string>

static int share(std::map<int, int> counts) { return 100 / counts[1] + 100 / counts[2]; } // expect: division-by-zero

int values_come_back() {
  std::map<int, int> counts;
  counts[1] = 4;
  counts[2] = 0;
  return share(counts);
}

int any_key_may_be_the_same(int key) {
  std::map<int, int> counts;
  counts[1] = 0;
  counts[key] = 4;
  return 100 / counts[1];
}

int an_untrusted_key_is_no_index(std::map<int, int> &counts) { return counts[std::atoi(std::getenv("KEY"))]; }

void stored_under_a_name() {
  std::map<std::string, std::string> settings;
  settings["editor"] = std::getenv("EDITOR");
  std::system(settings["editor"].c_str()); // expect: command-injection
}

void found() {
  std::map<std::string, std::string> settings;
  settings.emplace("editor", std::getenv("EDITOR"));
  auto entry = settings.find("editor");
  if (entry != settings.end())
    std::system(entry->second.c_str()); // expect: command-injection
}

void chosen_by_an_untrusted_key(std::map<std::string, std::string> &commands) {
  std::system(commands[std::getenv("ACTION")].c_str());
}

void in_a_set() {
  std::set<std::string> jobs;
  jobs.insert(std::getenv("JOB"));
  for (const std::string &job : jobs)
    std::system(job.c_str()); // expect: command-injection
}
