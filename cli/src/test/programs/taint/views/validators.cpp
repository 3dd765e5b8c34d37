#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>
bool is_word(const std::string &), is_c_word(const char *), is_view_word(std::string_view);
void strip(std::string &);

void the_string_itself() {
  std::string text = getenv("A");
  if (is_word(text))
    system(text.c_str());
}
void its_characters() {
  std::string text = getenv("A");
  if (is_c_word(text.c_str()))
    system(text.c_str());
  else
    system(text.c_str()); // expect: command-injection
}
void a_view_of_it() {
  std::string text = getenv("A");
  if (is_view_word(text))
    system(("ls " + text).c_str());
}
void a_temporary_copy() {
  const char *text = getenv("A");
  if (text && is_word(text))
    system(text);
}
void only_a_part() {
  std::string text = getenv("A");
  if (is_word(text.substr(0, 2)))
    system(text.c_str()); // expect: command-injection
}
void it_has_grown_since() {
  std::string text = getenv("A"), copy = text;
  text += getenv("B");
  if (is_word(copy))
    system(text.c_str()); // expect: command-injection
}
void only_the_copy_is_stripped() {
  std::string text = getenv("A"), copy = text;
  strip(copy);
  system(copy.c_str());
  system(text.c_str()); // expect: command-injection
}
void one_element_of_a_vector() {
  std::vector<std::string> words(2, getenv("A"));
  if (is_word(words[0])) {
    system(words[0].c_str());
    system(words[1].c_str()); // expect: command-injection
  }
}
