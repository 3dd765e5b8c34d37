namespace db {
struct Connection {
  Connection(const char *name);
  void exec(const char *sql);
  void bind(int number);
  void bind(char *text);
};
}
void use(db::Connection &conn) { conn.exec(""); }
