#include <stdio.h>

void unchecked(void) {
  FILE *log = fopen("log", "a"); // expect-note: "cannot be opened"
  fputs("started\n", log); // expect: null-argument
  fclose(log);
}

void unchecked_temporary(void) { fclose(tmpfile()); } // expect: null-argument

int lost_on_an_early_return(const char *path) {
  FILE *file = fopen(path, "r"); // expect: stream-leak
  if (!file || fseek(file, 0, SEEK_END) != 0)
    return -1;
  return fclose(file);
}

FILE *handed_to_the_caller(const char *path) { return fopen(path, "r"); }

void closed_twice(FILE *file) {
  fclose(file);
  fclose(file); // expect: stream-double-release
}

void written_after_closing(FILE *file) {
  fclose(file);
  fputc('\n', file); // expect: stream-use-after-release
}

void a_pipe_is_no_file(void) {
  FILE *output = popen("date", "r");
  if (output)
    fclose(output); // expect: stream-wrong-release
}

void a_pipe_closed_properly(void) {
  FILE *output = popen("date", "r");
  if (output)
    pclose(output);
}

void redirected(void) {
  if (freopen("log", "a", stderr))
    fputs("started\n", stderr);
}

void input_reopened_twice(void) {
  for (int i = 0; i < 2; i++) {
    FILE *input = freopen("jobs", "r", stdin);
    if (input)
      fclose(input);
  }
}

void reopened(const char *path) {
  FILE *file = fopen(path, "r");
  if (file && (file = freopen(NULL, "rb", file)))
    fclose(file);
}

void whence(FILE *file) {
  fseek(file, 0, SEEK_SET);
  fseek(file, SEEK_SET, 100); // expect: invalid-argument "3rd argument"
}

void all_streams(void) { fflush(NULL); }

void writes_too_much(FILE *file) {
  int cells[4] = {0};
  fwrite(cells, sizeof cells[0], 4, file);
  fwrite(cells, sizeof cells, 4, file); // expect: out-of-bounds
}

void small_buffer(FILE *file) {
  static char buffer[64];
  setvbuf(file, NULL, _IOLBF, 4096);
  setbuf(file, buffer); // expect: out-of-bounds
}
