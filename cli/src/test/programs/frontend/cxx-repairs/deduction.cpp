namespace shop {
template <class E> struct Box {
  E kept;
  explicit Box(E *from) : kept(*from) {}
};
template <class E> struct Tag {
  E kept;
  Tag(int, E value) : kept(value) {}
};
Tag(int, char) -> Tag<long>;
}

int by_constructor() {
  int zero = 0;
  return 1 / shop::Box(&zero).kept; // expect: division-by-zero
}

int by_guide() {
  shop::Tag tag(1, 'a');
  return 1 / (sizeof tag.kept - sizeof(long)); // expect: division-by-zero
}

int in_braces() {
  short one = 1;
  return 1 / (sizeof(shop::Box{&one}) - sizeof one); // expect: division-by-zero
}
