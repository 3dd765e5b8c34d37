#include <stdio.h>

int seen[256];

void count_one(FILE *input) {
  int byte = fgetc(input);
  if (feof(input) || ferror(input))
    return;
  seen[byte]++;
}

int first_of_record(FILE *input) {
  char record[8];
  char *whole = NULL;
  if (fread(record, 1, sizeof record, input) == sizeof record)
    whole = record;
  else if (feof(input) || ferror(input))
    return -1;
  return whole[0];
}

void untested(FILE *input) {
  seen[fgetc(input)]++; // expect: out-of-bounds
}
