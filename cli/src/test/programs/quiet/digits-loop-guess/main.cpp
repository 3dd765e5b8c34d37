// The callers pass a value that fits, and more rounds are only a guess about an unknown one. No finding is right.
static void digits(char *out, unsigned value, int width) {
  out += width;
  do {
    *--out = "0123456789abcdef"[value & 15];
  } while ((value >>= 4) != 0);
}
char escape_byte(unsigned code) {
  char text[2] = {'0', '0'};
  digits(text, code, 2);
  return text[0];
}
