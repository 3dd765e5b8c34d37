#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

char *first_line(FILE *in) {
  struct stat facts;
  if (fstat(fileno(in), &facts) != 0 || facts.st_size < 1 || facts.st_size > 4096)
    return NULL;
  char *line = calloc(facts.st_size, 1);
  if (line && !fgets(line, 100, in)) // expect: out-of-bounds
    line[0] = 0;
  return line;
}

char *first_line_fixed(FILE *in) {
  struct stat facts;
  if (fstat(fileno(in), &facts) != 0 || facts.st_size < 1 || facts.st_size > 4096)
    return NULL;
  char *line = calloc(facts.st_size + 1, 1);
  if (line && !fgets(line, (int)facts.st_size + 1, in))
    line[0] = 0;
  return line;
}
