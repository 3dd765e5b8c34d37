/* What only a macro's own test suggests is no evidence. That holds for ?: too. */
#define VALUE_OR(pointer, fallback) ((pointer) ? *(pointer) : (fallback))

void bump(int *counter) {
  int before = VALUE_OR(counter, 0);
  *counter = before + 1;
}

void bump_by_hand(int *counter) {
  int before = counter ? *counter : 0;
  *counter = before + 1; // expect: null-dereference
}
