#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

void archive(std::vector<std::string> lines);
void show(const std::string &text);
void refill(std::string &text);

class Packet {
public:
  Packet();
  Packet(Packet &&other);
  Packet &operator=(Packet &&other);
  bool valid() const;
  int length() const;
  void reset();
};
void send(Packet packet);

std::size_t asked(std::vector<std::string> &names, std::string name) {
  names.push_back(std::move(name)); // expect-note: "moved from here"
  return name.size(); // expect: use-after-move
}

std::string indexed(std::vector<std::string> lines) {
  archive(std::move(lines));
  return lines.back(); // expect: use-after-move
}

void passed_on() {
  std::string name = "name";
  std::string kept = std::move(name);
  show(name); // expect: use-after-move "Local variable 'name' is read by 'show'"
}

void in_the_second_round(Packet packet) {
  for (int i = 0; i < 2; i++)
    send(std::move(packet)); // expect: use-after-move "moved again"
}

int of_the_program() {
  Packet packet;
  send(std::move(packet));
  return packet.length(); // expect: use-after-move
}

// The rest is sound.

std::size_t assigned(std::vector<std::string> &names, std::string name) {
  names.push_back(std::move(name));
  name = "next";
  return name.size();
}

int renewed(Packet packet) {
  send(std::move(packet));
  if (packet.valid())
    return -1;
  packet.reset();
  return packet.length();
}

void refilled(std::vector<std::string> &names) {
  std::string name;
  for (int i = 0; i < 3; i++) {
    refill(name);
    names.push_back(std::move(name));
  }
}

void new_in_each_round(std::vector<std::string> &names) {
  for (int i = 0; i < 3; i++) {
    std::string name = "name";
    show(name);
    names.push_back(std::move(name));
  }
}

void only_if_inserted(std::map<int, std::string> &names, std::string name) {
  if (!names.try_emplace(1, std::move(name)).second)
    show(name);
}

void only_cast(std::string name) {
  std::string &&same = std::move(name);
  show(same);
  show(name);
}
