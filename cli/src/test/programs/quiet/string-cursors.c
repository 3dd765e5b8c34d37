// A cursor that moves only past characters that it has tested stays within its string.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int skips_blanks(FILE *in) {
  char line[1024];
  char *at = fgets(line, sizeof line, in) ? strchr(line, '=') : NULL;
  if (!at) return 0;
  for (at++; *at == ' ' || *at == '\t';) at++;
  return *at;
}

int skips_by_index(FILE *in) {
  char line[1024];
  if (!fgets(line, sizeof line, in)) return 0;
  size_t i = strcspn(line, "=");
  while (line[i] == ' ' || line[i] == '=') i++;
  return line[i];
}

int skips_the_terminator(FILE *in) {
  char line[1024];
  char *at = fgets(line, sizeof line, in) ? strchr(line, '=') : NULL;
  if (!at) return 0;
  while (*at) // expect: out-of-bounds
    at += *at == '\\' ? 2 : 1;
  return 1;
}

size_t long_line(FILE *in, char **line, int *size) {
  for (int start = 0; *size > 1 && *size < 4096 && fgets(*line + start, *size - start, in);) {
    size_t length = strlen(*line);
    if (length == 0 || (int)length + 1 < *size) return length;
    start = *size - 1;
    *size += 100;
    char *longer = realloc(*line, *size);
    if (!longer) return 0;
    *line = longer;
  }
  return 0;
}
