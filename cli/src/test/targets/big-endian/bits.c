// The first bit-field takes a byte's highest bits.
union header {
  struct { unsigned version : 4, length : 4, flags : 3, offset : 13, last : 8; } fields;
  unsigned char bytes[4];
  unsigned word;
};

static const union header constant = {{4, 5, 2, 0x1234, 7}};

int from_an_initializer(void) {
  return 1 / !(constant.word == 0x45523407 && constant.fields.offset == 0x1234); // expect: division-by-zero
}

int from_stores(void) {
  union header header = {.word = 0x45523407};
  header.fields.length = 6;
  return 1 / !(header.bytes[0] == 0x46 && header.fields.flags == 2 && header.bytes[2] == 0x34); // expect: division-by-zero
}

int from_text(void) {
  union header header = {.bytes = "\x45\x52\x34"};
  return 1 / !(header.word == 0x45523400 && header.fields.offset == 0x1234); // expect: division-by-zero
}
