#include <stdio.h>
#include <stdlib.h>
char *text_format(const char *format, ...);
void text_scan(const char *format, ...);
void run_all(const char *first, ...);
void scramble(char *text);
void close_all(void);

void quoted(void) { system(text_format("%*d%% %s %Q", 2, 1, "ls", getenv("A"))); }
void plain(void) { system(text_format("%Q %s", "ls", getenv("A"))); } // expect: command-injection
void unknown_format(const char *format) { system(text_format(format, getenv("A"))); } // expect: command-injection
void freed(void) {
  char *text = calloc(1, 1);
  text_format("%zu %z", sizeof text, text);
  free(text); // expect: memory-double-release
}
void allocated(void) {
  int number;
  char *word;
  text_scan("%*s %d %ms", &number, &word); // expect: memory-leak
}
void sentinel(void) { run_all("a", "b", NULL); }
void no_sentinel(void) { run_all("a", "b"); } // expect: invalid-argument
void writable(char *text) { scramble(text); }
void read_only(void) { scramble("a"); } // expect: invalid-argument
void all_closed(void) {
  fopen("a", "r");
  close_all();
}
