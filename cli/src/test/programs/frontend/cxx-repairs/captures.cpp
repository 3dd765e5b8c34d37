int copies_what_is_not_set() {
  int level;
  return [level] { return level; }(); // expect: uninitialized-value
}

int only_looks_like_a_capture() {
  int level, size;
  return [=](int level) { return level + sizeof(size); }(1);
}
