#include <stdint.h>
#include <stdio.h>

struct table { uint16_t *counts; int shift; };

void hashed(FILE *in, struct table *table) {
  uint32_t word;
  if (fread(&word, sizeof word, 1, in) == 1)
    table->counts[word * 0x1e35a7bdu >> table->shift]++;
}

void direct(FILE *in, struct table *table) {
  uint32_t word;
  if (fread(&word, sizeof word, 1, in) == 1)
    table->counts[word]++; // expect: out-of-bounds
}
