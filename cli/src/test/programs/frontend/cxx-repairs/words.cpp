int after_a_literal(int count, const char *name) {
  if (count == 1 or count == 2 and name[0] != 'x' and not false)
    return 1 / (count - count); // expect: division-by-zero
  return 0;
}
