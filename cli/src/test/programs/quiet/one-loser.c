// A function that loses its callers' blocks is one finding, however many callers it has.
#include <stdlib.h>

struct text { char *data; };
static void start(struct text *text) { text->data = malloc(8); }
static int grow(struct text *text) {
  text->data = realloc(text->data, 64);
  return text->data ? 0 : -1;
}

void first(void) {
  struct text text;
  start(&text); // expect: memory-leak
  grow(&text);
  free(text.data);
}

void second(void) {
  struct text text;
  start(&text);
  grow(&text);
  free(text.data);
}
