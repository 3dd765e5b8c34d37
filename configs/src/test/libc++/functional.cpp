#include <cstdlib>
#include <string>
#include <functional>
#include <memory>

static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }

static void run4(int, const std::string &line) { std::system(line.c_str()); } // expect: command-injection
void front() { auto call = std::bind_front(run4, 1); call(input()); }
int overwrite() { auto cells = std::make_unique_for_overwrite<char[]>(4); cells[1] = 1; return cells[1]; }
