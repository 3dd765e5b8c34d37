// The C++ half of the launcher's warm-up run.
#include <cstdlib>
#include <string>
#include <vector>

namespace {
struct Task {
  virtual ~Task() = default;
  virtual int run(const std::string &name) const { return std::system(("run " + name).c_str()); }
};

template <class T> T first(const std::vector<T> &items) { return items.front(); }
} // namespace

int run_all(std::vector<std::string> names) {
  auto *task = new Task;
  auto one = [&](const std::string &name) { return task->run(name); };
  if (const char *extra = std::getenv("EXTRA"))
    names.push_back(extra);
  for (const auto &name : names)
    one(name);
  delete task;
  return static_cast<int>(first(names).size());
}
