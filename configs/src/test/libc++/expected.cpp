#include <cstdio>
#include <cstdlib>
#include <expected>
#include <optional>
#include <string>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }
static std::expected<std::string, int> fetch(bool fine) { if (!fine) return std::unexpected(1); return input(); }
static std::expected<int, std::string> parse(bool fine) { if (!fine) return std::unexpected(input()); return 1; }
void value(bool fine) { if (auto got = fetch(fine)) std::system(got->c_str()); } // expect: command-injection
void error(bool fine) { auto got = parse(fine); if (!got) std::system(got.error().c_str()); } // expect: command-injection
void fallback(bool fine) { std::system(fetch(fine).value_or("x").c_str()); } // expect: command-injection
void chained(bool fine) {
  auto line = fetch(fine).transform([](const std::string &name) { return "ls " + name; });
  if (line.has_value())
    std::system(line.value().c_str()); // expect: command-injection
}
int unchecked() { std::expected<int, int> got = std::unexpected(1); return *got; } // expect: invalid-argument
int checked(bool fine) { auto got = parse(fine); return got ? *got : 0; }
int no_error() { auto got = fetch(true); return got.error(); } // expect: invalid-argument
static std::expected<FILE *, int> opened(const char *name) {
  FILE *file = std::fopen(name, "r");
  if (!file) return std::unexpected(1);
  return file;
}
void closes(const char *name) { if (auto file = opened(name)) std::fclose(*file); }
static std::expected<void, int> fill(int *out, bool fine) { if (!fine) return std::unexpected(1); *out = 1; return {}; }
int status(bool fine) { int number; if (!fill(&number, fine)) return 0; return number; }
static std::optional<int> maybe(int *out, bool fine) { if (!fine) return std::nullopt; *out = 1; return 1; }
int optional_status(bool fine) { int number; if (!maybe(&number, fine)) return 0; return number; }
