#include <stdio.h>
#include <stdlib.h>

int zero_without_precision(void) {
  char text[1];
  return sprintf(text, "%.0d", 0);
}

int zero_with_sign(void) {
  char text[1];
  return sprintf(text, "%+.0d", 0); // expect: out-of-bounds
}

void any_double(FILE *in) {
  char text[32];
  double reading;
  if (fread(&reading, sizeof reading, 1, in) == 1)
    sprintf(text, "%f", reading); // expect: out-of-bounds
}

void exponent_form(FILE *in) {
  char text[32];
  double reading;
  if (fread(&reading, sizeof reading, 1, in) == 1)
    sprintf(text, "%g", reading);
}

void tested_double(FILE *in) {
  char text[32];
  double reading;
  if (fread(&reading, sizeof reading, 1, in) == 1 && reading > 0 && reading < 100)
    sprintf(text, "%f", reading);
}

void made_from_an_integer(FILE *in) {
  char text[32];
  int tenths;
  if (fread(&tenths, sizeof tenths, 1, in) == 1)
    sprintf(text, "%f", tenths / 10.0);
}
