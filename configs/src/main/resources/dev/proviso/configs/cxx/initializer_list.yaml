# <initializer_list>. The compiler fills in its two members, which libstdc++ and libc++ name differently.
summaries:
  - call: std::initializer_list::begin()
    cases:
      - {when: pointer(this->_M_array), ensures: return == this->_M_array}
      - {when: pointer(this->__begin_), ensures: return == this->__begin_}
  - call: std::initializer_list::end()
    cases:
      - {when: pointer(this->_M_array), sets: {return: this->_M_array + this->_M_len}}
      - {when: pointer(this->__begin_), sets: {return: this->__begin_ + this->__size_}}
  - call: std::initializer_list::size()
    cases:
      - {when: pointer(this->_M_array), ensures: return == this->_M_len}
      - {when: pointer(this->__begin_), ensures: return == this->__size_}
