#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static int size_of(const char *path, long *size) {
  FILE *file = fopen(path, "r");
  if (!file)
    return errno;
  *size = 1;
  fclose(file);
  return 0;
}

long a_failure_sets_errno(const char *path) {
  long size;
  return size_of(path, &size) == 0 ? size : -1;
}

static int position_of(FILE *file, long *position) {
  long at = ftell(file);
  if (at < 0)
    return -errno;
  *position = at;
  return 0;
}

long so_does_a_failure_that_is_no_case(FILE *file) {
  long position;
  return position_of(file, &position) == 0 ? position : -1;
}

int a_conversion_may_change_errno(const char *text) {
  int *nothing = NULL;
  errno = 0;
  strtol(text, NULL, 10);
  return errno == ERANGE ? *nothing : 0; // expect: null-dereference
}
