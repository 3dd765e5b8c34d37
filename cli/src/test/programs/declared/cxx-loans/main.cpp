struct Cursor {
  void *at;
  int &operator*() const;
  Cursor &operator++();
};
struct Table {
  void *rows;
  Table();
  Table(Table &&other);
  ~Table();
  Cursor begin();
  int &operator[](int index);
  void grow();
  void erase(Cursor position);
};

int after_growth(Table &table) {
  Cursor first = table.begin();
  Cursor copy = first;
  ++copy;
  table.grow();
  return *copy; // expect: stale-cursor
}
int assigned_again(Table &table) {
  Cursor first = table.begin();
  table.grow();
  first = table.begin();
  return *first;
}
int element(Table &table) {
  int &row = *table.begin();
  table.grow();
  return row; // expect: stale-cursor
}
int erased(Table &table) {
  Cursor first = table.begin();
  table.erase(first);
  return *first; // expect: stale-cursor
}
int stepped_before_erasing(Table &table) {
  Cursor next = table.begin();
  Cursor old = next;
  ++next;
  table.erase(old);
  return *next;
}
int owner_destroyed() {
  int *row;
  {
    Table table;
    row = &table[0];
  }
  return *row; // expect: stale-cursor "destroyed"
}
int owner_moved(Table *&kept) {
  int *row;
  {
    Table table;
    row = &table[0];
    kept = new Table(static_cast<Table &&>(table));
  }
  return *row;
}
