#include "check.h"

struct Point { int x, y; };
struct Shape { char name[4]; struct Point corners[2]; union { int sides; char code; }; unsigned flag : 1, kind : 5; };

static const struct Shape shapes[] = {"ab", 1, 2, 3, 4, {5}, 1, 17, [2] = {.corners[1].y = 9, 6, .kind = 3}};
static const int ranges[] = {[1 ... 3] = 7, 8, [2] = 0};
static const char *const names[] = {"zero", "one"};
static const struct Point *const origin = &(const struct Point){4, 5};
static int tentative;

void test_static_data(void) {
  CHECK(sizeof shapes / sizeof shapes[0] == 3 && shapes[0].name[1] == 'b' && shapes[0].name[3] == 0);
  CHECK(shapes[0].corners[1].x == 3 && shapes[0].sides == 5 && shapes[0].flag == 1 && shapes[0].kind == 17);
  CHECK(shapes[1].sides == 0 && shapes[2].corners[1].y == 9 && shapes[2].sides == 6 && shapes[2].kind == 3);
  CHECK(sizeof ranges == 5 * sizeof(int) && ranges[1] == 7 && ranges[2] == 0 && ranges[4] == 8);
  CHECK(names[1][2] == 'e' && origin->y == 5 && tentative == 0);
  DONE(); // expect: debug
}

static struct Point swapped(struct Point p) {
  int x = p.x;
  p.x = p.y;
  p.y = x;
  return p;
}

void test_automatic_data(void) {
  struct Point p = {.y = 2}, q = swapped(p);
  struct Shape shape = {.corners = {q, {p.y + 1}}, .code = 'c'};
  char exact[3] = "abc";
  CHECK(p.x == 0 && p.y == 2 && q.x == 2 && exact[2] == 'c');
  CHECK(shape.corners[0].x == 2 && shape.corners[1].x == 3 && shape.code == 'c' && shape.kind == 0);
  p = (struct Point){p.y, p.x};
  CHECK(p.x == 2 && p.y == 0 && swapped(p).y == 2 && (int[]){4, 5, 6}[2] == 6);
  DONE(); // expect: debug
}

static int table(int index) {
  static const int values[] = {10, 20};
  return values[index];
}

void test_static_local(void) {
  CHECK(table(1) == 20);
  DONE(); // expect: debug
}
