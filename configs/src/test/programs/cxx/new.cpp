#include <cstdlib>
#include <new>

struct Pair { int first, second; };

void paired() {
  delete new int(1);
  delete[] new int[4];
  delete new (std::nothrow) Pair;
}

void lost() { new Pair(); } // expect: memory-leak
void freed_like_c() { std::free(new int); } // expect: memory-wrong-release
void deleted_like_cxx() { delete static_cast<int *>(std::malloc(sizeof(int))); } // expect: memory-wrong-release
void array_form_for_one() { delete[] new int; } // expect: memory-wrong-release
void one_form_for_an_array() { delete new (std::nothrow) int[4]; } // expect: memory-wrong-release

int used_after_deleting() {
  Pair *pair = new Pair{1, 2};
  delete pair;
  return pair->first; // expect: memory-use-after-release
}

int never_null() {
  int *cell = new int(1), *nothing = nullptr;
  if (!cell)
    return *nothing;
  delete cell;
  return 0;
}

void too_few() {
  int *cells = new int[4];
  cells[4] = 0; // expect: out-of-bounds
  delete[] cells;
}

void placed() {
  alignas(Pair) char room[sizeof(Pair)], corner[sizeof(int)];
  new (room) Pair{1, 2};
  new (corner) Pair{1, 2}; // expect: out-of-bounds
}

void placed_and_deleted() {
  alignas(int) char room[sizeof(int)];
  delete new (room) int; // expect: memory-wrong-release
}

long *placed_in_too_little() {
  static char arena[2];
  return new (arena) long; // expect: out-of-bounds
}

void placed_in_freed_memory() {
  void *arena = std::malloc(sizeof(long));
  std::free(arena);
  new (arena) long; // expect: memory-use-after-release
}
