#include <cstdlib>
#include <fstream>
#include <iostream>
#include <vector>

void from_the_environment() { std::ofstream log(std::getenv("LOG")); } // expect: path-traversal

char *size_from_the_console() {
  std::size_t size;
  std::cin >> size;
  std::vector<char> buffer(size); // expect: untrusted-allocation-size
  return new char[size]; // expect: untrusted-allocation-size
}
