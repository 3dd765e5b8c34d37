# <initializer_list>. The compiler fills in its two members, which each library names in its own way.
summaries:
  # libstdc++
  - call: std::initializer_list::begin()
    ensures: return == this->_M_array
  - call: std::initializer_list::end()
    sets: {return: this->_M_array + this->_M_len}
  - call: std::initializer_list::size()
    ensures: return == this->_M_len
  # libc++
  - call: std::initializer_list::begin()
    ensures: return == this->__begin_
  - call: std::initializer_list::end()
    sets: {return: this->__begin_ + this->__size_}
  - call: std::initializer_list::size()
    ensures: return == this->__size_
