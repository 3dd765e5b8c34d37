#include <cstdlib>
#include <cstring>
#include <string>
#include <string_view>
#include <unistd.h>

static std::string setting() { return std::getenv("SETTING"); }

void concatenated() { std::system(("ls " + setting()).c_str()); } // expect: command-injection
void a_part() { std::system(setting().substr(1).c_str()); } // expect: command-injection

void appended() {
  std::string command = "ls ";
  std::system(command.c_str());
  command.append("-l ").append(setting());
  std::system(command.c_str()); // expect: command-injection
}

void cleared() {
  std::string command = setting();
  command.clear();
  command += "date";
  std::system(command.c_str());
}

void character_by_character() {
  std::string command;
  for (char c : setting())
    command += c;
  std::system(command.c_str()); // expect: command-injection
}

void chosen_from_a_list() {
  std::string tool = setting();
  if (tool == "make")
    std::system(tool.c_str());
}

int converted() { return 100 / std::stoi(setting()); } // expect: division-by-zero

void known_length() {
  char copy[4];
  std::string word = "ab";
  word += "c";
  std::strcpy(copy, word.c_str());
  word.push_back('d');
  std::strcpy(copy, word.c_str()); // expect: out-of-bounds
}

void untrusted_length() {
  char copy[16];
  std::string text = setting();
  if (text.size() < sizeof copy)
    std::strcpy(copy, text.c_str());
  else
    std::strcpy(copy, text.c_str()); // expect: out-of-bounds
}

char *copied_whole() {
  std::string text = setting();
  char *copy = new char[text.size() + 1];
  std::memcpy(copy, text.data(), text.size());
  return copy;
}

std::size_t per_character(const std::string &text) { return text.empty() ? 0 : 100 / text.size(); }

void filled_in_place(int fd) {
  std::string command(64, '\0');
  ssize_t count = read(fd, &command[0], command.size());
  if (count <= 0)
    return;
  command.resize(count);
  std::system(command.c_str()); // expect: command-injection
}

std::string from_null() {
  const char *name = nullptr;
  return name; // expect: null-argument
}

void viewed() {
  std::string text = setting();
  std::string_view view = text;
  std::system(std::string(view.substr(2)).c_str()); // expect: command-injection
}

struct Job { std::string name; int *counter; };

int a_member_leaves_its_siblings_alone() {
  Job job{"", nullptr};
  job.name += "build";
  return *job.counter; // expect: null-dereference
}

int zeros_within() {
  char copy[16];
  std::string buffer;
  buffer.resize(64);
  std::strcpy(copy, buffer.c_str());
  std::string fields("a\0and a second field", 20);
  std::strcpy(copy, fields.c_str());
  return copy[0];
}

int past_the_terminator() {
  std::string word = "ab";
  return word[2] + word[3]; // expect: out-of-bounds
}

char last_of_nothing() { return std::string("").back(); } // expect: out-of-bounds

std::string more_than_there_is() {
  char tag[4] = "abc";
  return std::string(tag, 8); // expect: out-of-bounds
}
