#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <deque>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <numeric>
#include <optional>
#include <queue>
#include <regex>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <thread>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <variant>
#include <vector>
using namespace std::literals;

struct Job { std::string name; int cost = 0; virtual ~Job() = default; Job(std::string n, int c) : name(std::move(n)), cost(c) {} };
struct Big : Job { using Job::Job; };
void use(const char *);

int strings(std::string_view view, const std::string &s) {
  std::string t = s + "x" + 'c' + std::to_string(3) + std::string(view) + "lit"s;
  t.append(s, 1, 2).insert(0, "a").replace(0, 1, s);
  t += view;
  if (t == s || t != "a" || t < s || view == "b" || t.find('x') == std::string::npos) return std::stoi(t.substr(1));
  std::transform(t.begin(), t.end(), t.begin(), [](unsigned char c) { return c + 1; });
  t.erase(std::remove(t.begin(), t.end(), ' '), t.end());
  std::string_view other = t;
  use(other.data());
  return view.size() + t[0] + std::max<int>(1, t.size()) + std::min({1, 2, 3}) + std::numeric_limits<int>::max();
}
int containers() {
  std::vector<int> v{1, 2, 3}, w(3, 1), x = {};
  std::vector<std::string> names = {"a", "b"};
  std::vector<std::pair<int, std::string>> pairs;
  pairs.emplace_back(1, "a");
  pairs.push_back({2, "b"});
  pairs.push_back(std::make_pair(3, "c"));
  std::map<std::string, int> m{{"a", 1}};
  std::unordered_map<std::string, std::vector<int>> um;
  std::set<int> set(v.begin(), v.end());
  std::unordered_set<int> us;
  std::array<int, 3> a{1, 2, 3};
  std::deque<int> d; std::list<int> l; std::priority_queue<int> q; std::vector<bool> bits(4);
  m["b"]++;
  um["k"].push_back(1);
  auto [it, fresh] = m.insert({"c", 2});
  auto found = um.find("k");
  if (found != um.end() && fresh && us.insert(1).second && bits[1]) found->second.clear();
  bits[0] = true;
  for (auto &[key, value] : m) use(key.c_str()), value++;
  for (const auto &entry : um) use(entry.first.c_str());
  for (auto i = v.rbegin(); i != v.rend(); ++i) d.push_back(*i);
  for (std::vector<int>::const_iterator i = v.begin(); i != v.end(); i++) l.push_front(*i);
  for (int n : {1, 2}) q.push(n);
  std::sort(v.begin(), v.end(), [](auto p, auto r) { return p > r; });
  std::copy(v.begin(), v.end(), std::back_inserter(w));
  std::swap(v, w);
  auto where = std::find_if(names.begin(), names.end(), [&](const std::string &n) { return m.count(n); });
  return std::accumulate(v.begin(), v.end(), 0) + it->second + a[1] + a.size() + (where - names.begin()) + q.top() + *set.begin() + std::size(a) + pairs[0].first + m.at("a") + m.emplace("z", 1).first->second;
}
int pointers() {
  auto u = std::make_unique<Job>("a", 1);
  std::unique_ptr<Job> b = std::make_unique<Big>("b", 2), none = nullptr;
  std::unique_ptr<char[]> buffer(new char[4]);
  std::unique_ptr<FILE, decltype(&fclose)> file(fopen("a", "r"), &fclose);
  auto s = std::make_shared<Job>("c", 3);
  std::shared_ptr<Job> t = s;
  std::weak_ptr<Job> weak = s;
  std::vector<std::unique_ptr<Job>> jobs;
  jobs.push_back(std::move(u));
  none = std::move(b);
  if (auto locked = weak.lock()) return locked->cost;
  if (!none || none == nullptr || s != t) return buffer[0];
  auto big = std::dynamic_pointer_cast<Big>(s);
  return (*s).cost + jobs[0]->cost + jobs.back().get()->cost + big->cost;
}
std::optional<std::string> maybe(bool b) { if (b) return "x"; if (!b) return std::nullopt; return {}; }
int vocabulary() {
  auto o = maybe(true);
  if (o && o.has_value()) use(o->c_str()), use((*o).c_str()), use(o.value_or("d").c_str());
  std::variant<int, std::string> v = 1;
  v = "s"s;
  if (std::holds_alternative<int>(v)) return std::get<int>(v);
  if (auto *p = std::get_if<std::string>(&v)) use(p->c_str());
  std::visit([](auto &&) {}, v);
  std::tuple<int, std::string> t{1, "a"};
  auto [n, text] = t;
  int k; std::string z;
  std::tie(k, z) = std::make_tuple(1, z);
  std::pair p(1, 2);
  std::function<int(int)> f = [n = n](int x) { return x + n; };
  auto bound = std::bind(f, 1);
  return f(std::get<0>(t)) + text.size() + p.first + bound();
}
int streams(const std::filesystem::path &dir) {
  std::ifstream in(dir / "a", std::ios::in | std::ios::binary);
  std::ofstream out("b");
  std::stringstream ss;
  std::string line; int n;
  while (std::getline(in, line)) ss << line << std::endl;
  if (!(ss >> n >> line) || !in) return 1;
  out << std::setw(3) << std::hex << n << 1.5 << 'c' << line.size() << &n << true << dir << std::flush;
  std::string all((std::istreambuf_iterator<char>(in)), std::istreambuf_iterator<char>());
  for (const auto &e : std::filesystem::directory_iterator(dir)) use(e.path().c_str());
  std::istringstream(line) >> n;
  std::smatch match;
  if (std::regex_search(line, match, std::regex("a"))) use(match[1].str().c_str());
  try { throw std::runtime_error("a" + line); } catch (const std::exception &e) { std::cerr << e.what() << "\n"; }
  return std::filesystem::exists(dir.parent_path());
}
long threads() {
  std::mutex m; std::atomic<int> count{0};
  std::thread t([&] { std::lock_guard<std::mutex> g(m); count++; });
  std::scoped_lock lock(m);
  std::unique_lock u(m);
  t.join();
  auto start = std::chrono::steady_clock::now();
  std::this_thread::sleep_for(10ms);
  auto spent = std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start);
  return spent.count() + count.load() + count;
}
