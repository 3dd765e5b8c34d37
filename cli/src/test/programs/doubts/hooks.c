#include <stdlib.h>

struct screen { void (*draw)(struct screen *); };
struct wide_screen { struct screen base; int columns; };
static void draw_wide(struct screen *screen) {
  ((struct wide_screen *)screen)->columns = 0; // expect: out-of-bounds "another type of object"
}
static struct screen model;
void make_wide(void) { model.draw = draw_wide; }
void refresh(void);
int main(void) {
  refresh();
  struct screen *screen = malloc(sizeof *screen);
  if (!screen) return 1;
  *screen = model;
  screen->draw(screen);
  free(screen);
}
