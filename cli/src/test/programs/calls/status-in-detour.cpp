// A small function is followed however many steps the calls before it took, so a status keeps what it says.
class Status {
  const char *why;
  Status() : why(nullptr) {}

public:
  explicit Status(const char *reason) : why(reason) {}
  static Status Fine() { return Status(); }
  bool ok() const { return why == nullptr; }
};

struct Table { int cells[64]; };

static Status open_table(int id, Table **out) {
  int sum = 0;
  for (int i = 0; i < 64; i++) sum += i * id;
  if (sum < 0) return Status("no such table");
  *out = new Table();
  return Status::Fine();
}

int first_cell(int id) {
  Table *table;
  if (!open_table(id, &table).ok()) return -1;
  int cell = table->cells[0];
  delete table;
  return cell;
}

int lost_table(int id) {
  Table *table;
  if (!open_table(id, &table).ok()) return -1; // expect: memory-leak
  return table->cells[0];
}
