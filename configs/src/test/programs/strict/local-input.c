#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

FILE *from_the_environment(void) { return fopen(getenv("LOG"), "a"); } // expect: path-traversal

int from_the_console(void) {
  char path[64];
  return fgets(path, sizeof path, stdin) ? open(path, O_RDONLY) : -1; // expect: path-traversal
}

void *size_from_a_file(FILE *file) {
  size_t size;
  if (fscanf(file, "%zu", &size) != 1)
    return NULL;
  if (size < 1000)
    return malloc(size);
  return malloc(size); // expect: untrusted-allocation-size
}

char *room_for_a_string_that_exists(void) { return malloc(strlen(getenv("HOME")) + 1); }

int main(int argc, char **argv) { return argc == 3 ? rename(argv[1], "saved") : 2; } // expect: path-traversal
