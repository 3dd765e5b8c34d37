#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <expected>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <variant>
#include <vector>
template <class... F> struct Overloaded : F... { using F::operator()...; };
int pair_owner() { std::pair<int, std::unique_ptr<int>> p{1, std::make_unique<int>(1)}; return *p.second + p.first; }
int pair_raw() { std::pair<int, int *> p{1, new int(1)}; delete p.second; return p.first; }
void pair_map(std::map<int, int *> &m) { int *c = new int; m.insert({1, c}); }
void pair_map2(std::map<int, int *> &m) { m.insert(std::make_pair(1, new int)); }
void pair_map3(std::map<int, std::unique_ptr<int>> &m) { auto p = std::make_unique<int>(); m.insert({1, std::move(p)}); }
int pair_ref() { int a, b; std::pair<int &, int &> p{a, b}; p.first = 1; p.second = 2; return a + b; }
int pair_ptr() { int a; std::pair<int *, int> p{&a, 1}; *p.first = 1; return a; }
int pair_ptr2() { int a = 0; std::pair<int *, int> p{&a, 1}; auto [q, n] = p; *q = n; return 1 / a; }
int map_ptr() { int a = 0; std::map<int, int *> m{{1, &a}}; *m[1] = 2; return 1 / a; }
int binding_ref(std::pair<int &, int &> p) { auto &[a, b] = p; return a / (b + 1); }
int binding_write() { std::pair<int, int> p{0, 0}; auto &[a, b] = p; b = 1; return 1 / p.second; }
int counts() { std::map<std::string, int> m{{"a", 1}}; m.insert({"b", 2}); return 1 / m["b"]; }
int ints() { std::map<int, int> m; m[1] = 0; m.erase(1); m.insert({1, 2}); return 1 / m[1]; }
int tail(std::span<int> s) { return s.empty() ? 0 : s.front() + tail(s.subspan(1)); }
int tails() { int a[2] = {1, 2}; return tail(a); }
int chunk(std::span<const char> s) { int n = 0; while (s.size() >= 4) { n += s[3]; s = s.subspan(4); } return n; }
int chunks() { char a[10] = {}; return chunk(a); }
void bytes(std::span<std::byte> s) { std::memset(s.data(), 0, s.size_bytes()); }
int zeroed() { int a[4]; bytes(std::as_writable_bytes(std::span(a))); return a[3]; }
int assigned() { std::span<int> s; int a[2] = {1, 2}; s = a; return s[1] + s.back(); }
int from_iterators() { std::vector<int> v{0, 1, 2}; std::span<int> s(v.begin() + 1, v.end()); return 1 / s[0]; }
int from_array() { std::array<int, 2> v{0, 1}; std::span<int> s(v); return 1 / s.back() + 1 / s.last(1)[0]; }
int from_string(std::string &t) { std::span<char> s(t); return s.empty() ? 0 : s[0]; }
int two_d() { int a[2][3] = {{1, 1, 1}, {1, 1, 1}}; std::span<int[3]> s(a); return s[1][2] + std::size(a) + std::size(a[0]); }
std::expected<int, int> get();
int exp1() { auto e = get(); if (!e) return e.error(); return *e; }
int exp2() { std::expected<int, int> e = std::unexpected(1); e = 2; return *e; }
int exp3() { std::expected<int, int> e = std::unexpected(1); e.emplace(2); return *e; }
int exp4() { std::expected<int, int> e(std::unexpect, 1); return e.error(); }
int exp5() { std::expected<int, int> e; e = get(); return e ? *e : e.error(); }
int exp6() { std::expected<int, int> a = 1, b = std::unexpected(1); std::swap(a, b); return *b + a.error(); }
int exp7() { std::expected<std::expected<int, int>, int> e = 1; return **e; }
int exp8() { auto e = get(); if (e == std::unexpected(1)) return e.error(); return e.value_or(0); }
int iota1(int n) { int s = 0; for (int i : std::views::iota(1, n)) s += 10 / i; return s; }
int iota2() { int a[3]; for (int i : std::views::iota(0, 3) | std::views::reverse) a[i] = 1; return 0; }
int iota3(std::vector<int> &v) { int s = 0; for (auto i : std::views::iota(size_t{0}, v.size())) s += v[i]; return s; }
int iota4() { int a[100]; for (int i : std::views::iota(0, 100)) a[i] = i; return a[50]; }
int iota5() { for (int i : std::views::iota(1)) if (i > 5) return 1 / i; return 0; }
int rev() { std::vector<int> v{0, 0}; for (int &x : std::views::reverse(v)) x = 1; return 1 / v[0]; }
int rev2() { int v[2]; for (int &x : std::views::reverse(v)) x = 1; return v[0]; }
int all_() { int v[2] = {0, 0}; for (int &x : std::views::all(v)) x = 1; return 1 / v[0]; }
int captured(std::vector<int> &v) { int n = 0; for (int x : v | std::views::filter([&](int) { n++; return true; })) return x / n; return 0; }
int visited(std::variant<int, std::string> &v) { int n; std::visit(Overloaded{[&](int i) { n = i; }, [&](auto &) { n = 1; }}, v); return n; }
int handler_sets() { int n = 0; std::map<std::string, std::function<void()>> m{{"a", [&] { n = 1; }}}; m.at("a")(); return 1 / n; }
int handler_sets2() { int n; std::map<std::string, std::function<void()>> m; m.insert({"a", [&] { n = 1; }}); m["a"](); return n; }
int front() { int n = 0; auto f = std::bind_front([](int *p, int v) { *p = v; }, &n); f(1); return 1 / n; }
int placed() { alignas(int) char room[2 * sizeof(int)]; int *a = new (room) int(1), *b = new (room + sizeof(int)) int(2); void *v = room; return *a + *b + *new (v) int(3); }
