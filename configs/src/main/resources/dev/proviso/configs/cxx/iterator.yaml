# Iterators. One of a vector or a list holds the container's $data and an $index; see vector.yaml.
# The classes are libstdc++'s and libc++'s, as their names are all that a call shows.
summaries:
  # The conversion to a const_iterator.
  - call:
      - __gnu_cxx::__normal_iterator::__normal_iterator(other)
      - std::_List_const_iterator::_List_const_iterator(other)
      - std::__wrap_iter::__wrap_iter(other)
    copies: {from: other, to: this, count: sizeof(*this)}
  - call:
      - __gnu_cxx::__normal_iterator::operator*()
      - __gnu_cxx::__normal_iterator::operator->()
      - std::_List_iterator::operator*()
      - std::_List_iterator::operator->()
      - std::_List_const_iterator::operator*()
      - std::_List_const_iterator::operator->()
      - std::__wrap_iter::operator*()
      - std::__wrap_iter::operator->()
    sets: {return: this->$data + this->$index * sizeof(*return)}
    ensures: bytes(return) >= sizeof(*return)
  - call:
      - __gnu_cxx::__normal_iterator::operator++()
      - std::_List_iterator::operator++()
      - std::_List_const_iterator::operator++()
      - std::__wrap_iter::operator++()
    sets: {this->$index: this->$index + 1}
    ensures: return == this
  - call:
      - __gnu_cxx::__normal_iterator::operator++(postfix)
      - std::_List_iterator::operator++(postfix)
      - std::_List_const_iterator::operator++(postfix)
      - std::__wrap_iter::operator++(postfix)
    sets: {this->$index: this->$index + 1, return.$data: this->$data, return.$index: this->$index}

  # $container is where an algorithm's output ends up.
  - call:
      - std::back_inserter(container)
      - std::front_inserter(container)
      - std::inserter(container, position)
    changes: container
    sets: {return.$container: container}

  # std::operator== compares everything. Two objects tell their kind by the ghost fields that they are known to have:
  # iterators into one buffer, or a smart pointer and nullptr.
  - call:
      - __gnu_cxx::operator==(a, b)
      - std::operator==(a, b)
    mode: function
    cases:
      - when: pointer(b) && known(b == null)
        ensures: return == (a->$pointer == null)
      - when: "!pointer(a) && !pointer(b) && known(a->$data == b->$data)"
        ensures: return == (a->$index == b->$index)
      - when: "pointer(b) ? !known(b == null) : pointer(a) || !known(a->$data == b->$data)"
  - call:
      - __gnu_cxx::operator!=(a, b)
      - std::operator!=(a, b)
    mode: function
    cases:
      - when: pointer(b) && known(b == null)
        ensures: return == (a->$pointer != null)
      - when: "!pointer(a) && !pointer(b) && known(a->$data == b->$data)"
        ensures: return == (a->$index != b->$index)
      - when: "pointer(b) ? !known(b == null) : pointer(a) || !known(a->$data == b->$data)"

# An iterator into an untrusted container is untrusted; containers.yaml says what that means for the elements.
propagators:
  - call:
      pattern: (std|__gnu_cxx)::.*[iI]ter(ator)?::(operator(\+|-|\+\+|--)|base)
    from: this
    to: return
  - call:
      pattern: (std|__gnu_cxx)::.*[iI]ter(ator)?::(\w*[iI]ter(ator)?|operator=)
      args: 1
    from: arg0
    to: this
  - call:
      - std::begin(range)
      - std::cbegin(range)
      - std::rbegin(range)
      - std::data(range)
      - std::next(range, count)
      - std::prev(range, count)
      - std::make_move_iterator(range)
    mode: function
    from: range
    to: return
