#include <stdlib.h>
#include <string.h>
void clang_analyzer_explain_int(long), clang_analyzer_explain_pointer(const void *), clang_analyzer_dump(long);
void clang_analyzer_isTainted_int(int), clang_analyzer_isTainted_text(const char *);
void clang_analyzer_eval(int), clang_analyzer_warnIfReached(void);
size_t clang_analyzer_getExtent(void *);
struct Place { int x, y; struct Place *next; };
int total, next_number(void);
void bump(void) { total++; }

void numbers(int n, struct Place p, struct Place *q) {
  clang_analyzer_explain_int(n); // expect: debug "argument 'n'"
  clang_analyzer_explain_int(p.y); // expect: debug "initial value of field 'y' of parameter 'p'"
  clang_analyzer_explain_int(q->next->x); // expect: debug "field 'x'"
  clang_analyzer_explain_int(total); // expect: debug "initial value of global variable 'total'"
  clang_analyzer_explain_int(n + 1); // expect: debug "argument 'n'"
  clang_analyzer_explain_int(next_number()); // expect: debug "'next_number'"
  clang_analyzer_dump(6 * 7); // expect: debug "42"
}

void pointers(char *text, int n) {
  int buf[8];
  struct Place place;
  clang_analyzer_explain_pointer(&buf[3]); // expect: debug "pointer to element 3 of local variable 'buf'"
  clang_analyzer_explain_pointer(&place.y); // expect: debug "pointer to field 'y' of local variable 'place'"
  clang_analyzer_explain_pointer(text); // expect: debug "argument 'text'"
  clang_analyzer_explain_pointer("hi"); // expect: debug "hi"
  clang_analyzer_explain_pointer(NULL); // expect: debug "null"
  clang_analyzer_explain_int(clang_analyzer_getExtent(text)); // expect: debug "extent of"
}

void extents(size_t count) {
  if (count == 0 || count > 100)
    return;
  int sized[count], *heap = calloc(count, sizeof *heap);
  if (!heap)
    return;
  clang_analyzer_eval(clang_analyzer_getExtent(sized) == count * 4); // expect: debug "TRUE"
  clang_analyzer_eval(clang_analyzer_getExtent(heap) == count * 4); // expect: debug "TRUE"
  clang_analyzer_eval(heap[0] == 0); // expect: debug "TRUE"
  free(heap);
}

void taint(int n) {
  char *home = getenv("HOME");
  if (!home)
    return;
  clang_analyzer_isTainted_text(home); // expect: debug "YES"
  clang_analyzer_isTainted_int(strlen(home)); // expect: debug "YES"
  clang_analyzer_isTainted_int(atoi(home) + n); // expect: debug "YES"
  clang_analyzer_isTainted_int(n); // expect: debug "NO"
}

void each_path_answers(int n) {
  int sign = n < 0 ? -1 : 1;
  clang_analyzer_eval(sign < 0); // expect: debug "TRUE" expect: debug "FALSE"
  clang_analyzer_warnIfReached(); // expect: debug "REACHABLE"
}
