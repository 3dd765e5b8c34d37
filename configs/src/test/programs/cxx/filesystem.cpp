#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <sys/socket.h>

namespace fs = std::filesystem;

static std::string request(int peer) {
  char text[64];
  ssize_t count = recv(peer, text, sizeof text, 0);
  return std::string(text, count > 0 ? count : 0);
}

void opened(int peer) { std::ifstream file(request(peer)); } // expect: path-traversal
void local_input() { std::ifstream file(std::getenv("LOG")); }

void opened_later(int peer) {
  std::ofstream file;
  file.open(request(peer).c_str()); // expect: path-traversal
}

void joined(int peer) { fs::remove(fs::path("uploads") / request(peer)); } // expect: path-traversal
void last_part_only(int peer) { fs::remove("uploads" / fs::path(request(peer)).filename()); }
void as_a_command(int peer) { std::system(fs::path(request(peer)).filename().c_str()); } // expect: command-injection
