#include <stdlib.h>
#include <string.h>

void unchecked(void) {
  int *cell = malloc(sizeof *cell); // expect-note: "allocation fails"
  *cell = 1; // expect: null-dereference
  free(cell);
}

void checked(void) {
  int *cells = calloc(4, sizeof *cells);
  if (cells)
    cells[3] = 1;
  free(cells);
}

size_t unchecked_duplicate(const char *name) {
  char *copy = strdup(name);
  size_t length = strlen(copy); // expect: null-argument
  free(copy);
  return length;
}

void unchecked_growth(void) {
  char *text = realloc(NULL, 8);
  strcpy(text, "grown"); // expect: null-argument
  free(text);
}
