template <class T> struct Shelf { T count(); };
template <class T> T Shelf<T>::count() { return 0; }
template <class T> T width() { return 0; }

template struct Shelf<int>;
template int width<int>();
