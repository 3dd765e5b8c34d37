#include <memory>
#include <string>
#include <vector>

namespace net {
struct Request {
  std::string param(const std::string &name) const;
  const char *operator[](const char *name) const;
};
struct Socket { Socket &operator>>(std::string &into); };
}
namespace db::v3 {
struct Connection {
  virtual ~Connection();
  virtual void exec(const std::string &sql);
  void exec(const std::string &sql, int timeout);
};
}
using db::v3::Connection;
struct Pooled : Connection { void exec(const std::string &sql) override; };
struct Plain : Connection {};
struct Unrelated { void exec(const std::string &sql); };

void overrides_and_heirs(net::Request &request, Pooled &pooled, Plain *plain, Unrelated &other) {
  pooled.exec(request.param("q")); // expect: run
  plain->exec("select " + request.param("q")); // expect: run
  plain->exec(request.param("q"), 5);
  other.exec(request.param("q"));
  pooled.Connection::exec(request["q"]); // expect: run
}

void through_a_smart_pointer(net::Socket &socket, std::unique_ptr<Connection> connection) {
  std::string first, second;
  connection->exec(first);
  socket >> first >> second;
  connection->exec(second); // expect: run
}

void through_a_member_pointer(net::Request &request, Unrelated &other) {
  void (Unrelated::*call)(const std::string &) = &Unrelated::exec;
  (other.*call)(request.param("q"));
}

struct Query {
  explicit Query(const char *text);
  Query &append(const char *text);
  std::string text() const;
  void escape();
  void run();
};

void the_object_carries_it(net::Request &request, Connection &connection) {
  Query fixed("select 1");
  fixed.run();
  Query built("select ");
  built.append(request["column"]).append(" from t").run(); // expect: run
  Query copy = built;
  connection.exec(copy.text()); // expect: run
  built.escape();
  built.run();
  Query(request["q"]).run(); // expect: run
  auto owned = std::make_unique<Query>(request["q"]);
  owned->run(); // expect: run
}

void launch(const char *), evaluate(const char *), interpret(const char *);
namespace tools {
void launch(const char *), evaluate(const char *);
struct Shell {
  static void spawn(const char *), interpret(const char *);
  void evaluate(const char *);
};
}

void anchors_and_modes(net::Request &request, tools::Shell &shell) {
  launch(request["a"]); // expect: run
  tools::launch(request["a"]);
  tools::Shell::spawn(request["a"]); // expect: run
  shell.spawn(request["a"]); // expect: run
  tools::evaluate(request["a"]); // expect: run
  shell.evaluate(request["a"]);
  interpret(request["a"]);
  tools::Shell::interpret(request["a"]); // expect: run
}

template <class Key> struct Table { int find(Key key); };
template <class Char> struct BasicConsole { void print(const Char *text); };
using Console = BasicConsole<char>;
namespace script { struct Engine { void load(const char *); }; void load(const char *); }

void templates_aliases_and_patterns(net::Request &request, Table<const char *> &table, Console &console, script::Engine &engine) {
  table.find(request["a"]); // expect: run
  console.print(request["a"]); // expect: run
  engine.load(request["a"]); // expect: run
  script::load(request["a"]);
  std::string padding;
  padding.resize(std::stoi(request.param("width"))); // expect: run expect: untrusted-allocation-size
}

struct Message { std::string topic, body; };
struct Handler { virtual void handle(const Message &request) = 0; };
struct Saver : Handler {
  Connection *connection;
  void handle(const Message &request) override {
    connection->exec(request.topic);
    connection->exec(request.body); // expect: run
  }
};
