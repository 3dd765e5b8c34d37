#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>

int extracted() {
  int total, count;
  std::cin >> total >> count;
  return total / count; // expect: division-by-zero
}

void into_an_array() {
  char line[16];
  std::cin.getline(line, sizeof line);
  std::printf(line); // expect: format-string
  std::cin.read(line, 32); // expect: out-of-bounds
}

int parsed() {
  std::istringstream fields(std::getenv("COUNT"));
  int count = 1;
  fields >> std::ws >> count;
  return 100 / count; // expect: division-by-zero
}

void built_from_constants(int number) {
  std::stringstream command;
  command << "sleep " << std::setw(2) << number << std::endl;
  std::system(command.str().c_str());
}

void built_and_read_back() {
  std::stringstream words;
  std::string first;
  words << std::getenv("WORDS");
  words >> first;
  std::system(first.c_str()); // expect: command-injection
}

void from_a_file(const char *path) {
  std::ifstream script(path);
  for (std::string line; std::getline(script, line);)
    std::system(line.c_str()); // expect: command-injection
}

void a_whole_file(const char *path) {
  std::ifstream script;
  std::ostringstream text;
  script.open(path);
  text << script.rdbuf();
  std::system(text.str().c_str()); // expect: command-injection
}

void printing_is_no_escape() {
  int *cell = new int(1); // expect: memory-leak
  std::cout << "at " << cell << '\n';
}
