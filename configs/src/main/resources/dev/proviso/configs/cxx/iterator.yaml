# Iterators. One of a vector or a list holds the container's $data and an $index; see vector.yaml.
# The classes are libstdc++'s and libc++'s, as their names are all that a call shows.
summaries:
  # The conversion to a const_iterator.
  - call:
      - __gnu_cxx::__normal_iterator::__normal_iterator(other)
      - std::_List_const_iterator::_List_const_iterator(other)
      - std::__wrap_iter::__wrap_iter(other)
      - std::__list_const_iterator::__list_const_iterator(other)
    copies: {from: other, to: this, count: sizeof(*this)}
  - call:
      - __gnu_cxx::__normal_iterator::operator*()
      - __gnu_cxx::__normal_iterator::operator->()
      - std::_List_iterator::operator*()
      - std::_List_iterator::operator->()
      - std::_List_const_iterator::operator*()
      - std::_List_const_iterator::operator->()
      - std::__wrap_iter::operator*()
      - std::__list_iterator::operator*()
      - std::__list_const_iterator::operator*()
      - std::__wrap_iter::operator->()
      - std::__list_iterator::operator->()
      - std::__list_const_iterator::operator->()
    sets: {return: this->$data + this->$index * sizeof(*return)}
    ensures: bytes(return) >= sizeof(*return)
  - call:
      - __gnu_cxx::__normal_iterator::operator++()
      - std::_List_iterator::operator++()
      - std::_List_const_iterator::operator++()
      - std::__wrap_iter::operator++()
      - std::__list_iterator::operator++()
      - std::__list_const_iterator::operator++()
    sets: {this->$index: this->$index + 1}
    ensures: return == this
  - call:
      - __gnu_cxx::__normal_iterator::operator++(postfix)
      - std::_List_iterator::operator++(postfix)
      - std::_List_const_iterator::operator++(postfix)
      - std::__wrap_iter::operator++(postfix)
      - std::__list_iterator::operator++(postfix)
      - std::__list_const_iterator::operator++(postfix)
    sets: {this->$index: this->$index + 1, return.$data: this->$data, return.$index: this->$index}

  # $container is where an algorithm's output ends up.
  - call:
      - std::back_inserter(container)
      - std::front_inserter(container)
      - std::inserter(container, position)
    changes: container
    sets: {return.$container: container}

  # std::operator== compares everything. These cases know a smart pointer and nullptr, iterators into one buffer, and an
  # optional.
  - call:
      - __gnu_cxx::operator==(a, b)
      - std::operator==(a, b)
    mode: function
    cases:
      - when: 'matches(type(a), "_ptr$") && pointer(b)'
        ensures: return == (a->$pointer == null)
      - when: 'matches(type(a), "[iI]ter") && known(a->$data == b->$data)'
        ensures: return == (a->$index == b->$index)
      - when: 'matches(type(a), "::optional$") && matches(type(b), "::nullopt_t$")'
        ensures: return == (a->$engaged == null)
      - when: 'matches(type(a), "::optional$") && !matches(type(b), "::(optional|nullopt_t)$") && known(a->$engaged == null)'
        ensures: return == 0
  - call:
      - __gnu_cxx::operator!=(a, b)
      - std::operator!=(a, b)
    mode: function
    cases:
      - when: 'matches(type(a), "_ptr$") && pointer(b)'
        ensures: return == (a->$pointer != null)
      - when: 'matches(type(a), "[iI]ter") && known(a->$data == b->$data)'
        ensures: return == (a->$index != b->$index)
      - when: 'matches(type(a), "::optional$") && matches(type(b), "::nullopt_t$")'
        ensures: return == (a->$engaged != null)
      - when: 'matches(type(a), "::optional$") && !matches(type(b), "::(optional|nullopt_t)$") && known(a->$engaged == null)'
        ensures: return == 1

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
