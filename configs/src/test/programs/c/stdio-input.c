#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void line_as_a_command(FILE *script) {
  char line[80];
  while (fgets(line, sizeof line, script))
    system(line); // expect: command-injection
}

void line_fits_a_buffer_of_the_same_size(void) {
  char line[80], copy[80], half[40];
  if (!fgets(line, sizeof line, stdin))
    return;
  line[strcspn(line, "\n")] = 0;
  strcpy(copy, line);
  strcpy(half, line); // expect: out-of-bounds
}

void wrong_size(void) {
  char line[80];
  fgets(line, 100, stdin); // expect: out-of-bounds
}

int end_of_file_as_an_index(FILE *file) {
  static int counts[256];
  int c = fgetc(file);
  if (c != EOF)
    counts[c]++;
  return counts[getc(file)]; // expect: out-of-bounds
}

int header_field_as_a_divisor(FILE *file) {
  struct { int width, pixels; } header;
  if (fread(&header, sizeof header, 1, file) != 1)
    return 0;
  return header.pixels / header.width; // expect: division-by-zero
}

void count_is_within_the_buffer(FILE *from, FILE *to) {
  char block[512];
  size_t count;
  while ((count = fread(block, 1, sizeof block, from)) > 0)
    fwrite(block, 1, count, to);
}

void lines(FILE *file) {
  char *line = NULL;
  size_t capacity = 0;
  ssize_t length;
  while ((length = getline(&line, &capacity, file)) != -1) {
    line[length - 1] = 0;
    printf(line); // expect: format-string
  }
  free(line);
}

void line_lost(FILE *file) {
  char *line = NULL;
  size_t capacity = 0;
  if (getline(&line, &capacity, file) > 0) // expect: memory-leak
    puts(line);
}

char *gets(char *);
void never_safe(void) {
  char line[4096];
  gets(line); // expect: out-of-bounds "fgets"
}
