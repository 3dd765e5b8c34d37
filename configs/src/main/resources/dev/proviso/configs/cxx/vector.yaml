# <vector>, <list> and <deque>. The elements lie in a buffer, $data; $size counts them and $used counts their bytes.
#
# Numbers and pointers are stored as they are, and come back out. An object would be copied or moved by its own
# constructor, so all that is known of it afterwards is its taint.
#
# A count doesn't tell the size of an element. So a vector that was given one is $counted until its elements are first
# reached, and then gets an $exact buffer, which it gives up when it grows.
constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call: [std::vector::vector(), std::list::list(), std::deque::deque()]
    writes: {this: sizeof(*this)}
    cases: &emptied
      - allocates: {value: this->$data, content: unknown}
        sets: {this->$data: this->$data, this->$size: 0, this->$used: 0, this->$made: 1}
        ensures: this->$data != null
  - call: [std::vector::clear(), std::list::clear(), std::deque::clear()]
    writes: {this: sizeof(*this)}
    cases: *emptied
  # From a count, a list or a range. The allocator is a default argument.
  - call: &constructing
      - std::vector::vector(first, second, ...)
      - std::list::list(first, second, ...)
      - std::deque::deque(first, second, ...)
    keeps: [first, second]
    writes: {this: sizeof(*this)}
    sets:
      this->$size: "number(first) ? first : unknown()"
      this->$made: number(first)
      this->$counted: number(first)
    # A count that has wrapped around makes it throw.
    ensures: "!number(first) || first < 0x7fffffff"
  # From a braced list, whose members are libstdc++'s.
  - call: ["std::vector::vector(list, allocator)", "std::list::list(list, allocator)", "std::deque::deque(list, allocator)"]
    keeps: "number(list._M_array[0]) || pointer(list._M_array[0]) ? null : list"
    cases:
      - when: number(list._M_array[0]) || pointer(list._M_array[0])
        allocates: {value: this->$data, content: unknown}
        copies: {from: list._M_array, to: this->$data, count: list._M_len * sizeof(*list._M_array)}
        sets: {this->$size: list._M_len, this->$made: 1, this->$used: list._M_len * sizeof(*list._M_array)}
        ensures: this->$data != null
      - when: "!number(list._M_array[0]) && !pointer(list._M_array[0])"
        writes: {this: sizeof(*this)}
        sets: {this->$size: list._M_len, this->$made: 1}
  # A copy or a move, or in libc++ a count. A move leaves its source empty.
  - call: [std::vector::vector(other), std::list::list(other), std::deque::deque(other)]
    keeps: "rvalue(other) && !known(other->$used in 0..4096) ? other->$data : null"
    cases:
      - when: number(other)
        writes: {this: sizeof(*this)}
        sets: {this->$size: other, this->$made: 1, this->$counted: 1}
        ensures: other < 0x7fffffff
      - when: "!number(other) && !rvalue(other) && known(other->$used in 1..4096)"
        allocates: {value: this->$data, content: unknown}
        copies: {from: other->$data, to: this->$data, count: other->$used}
        sets: {this->$size: other->$size, this->$made: other->$made, this->$used: other->$used}
        ensures: this->$data != null
      - when: "!number(other) && !rvalue(other) && !known(other->$used in 1..4096)"
        writes: {this: sizeof(*this)}
        sets: {this->$size: other->$size, this->$made: other->$made}
      - when: rvalue(other)
        writes: {this: sizeof(*this)}
        sets:
          this->$data: other->$data
          this->$size: other->$size
          this->$used: other->$used
          this->$made: other->$made
          this->$counted: other->$counted
          this->$exact: other->$exact
          other->$data: unknown()
          other->$size: 0
          other->$used: unknown()
          other->$made: 0
          other->$emptied: 1
  # The same in libc++.
  - call: ["std::vector::vector(list)", "std::list::list(list)", "std::deque::deque(list)"]
    keeps: "number(list.__begin_[0]) || pointer(list.__begin_[0]) ? null : list"
    cases:
      - when: number(list.__begin_[0]) || pointer(list.__begin_[0])
        allocates: {value: this->$data, content: unknown}
        copies: {from: list.__begin_, to: this->$data, count: list.__size_ * sizeof(*list.__begin_)}
        sets: {this->$size: list.__size_, this->$made: 1, this->$used: list.__size_ * sizeof(*list.__begin_)}
        ensures: this->$data != null
      - when: "!number(list.__begin_[0]) && !pointer(list.__begin_[0])"
        writes: {this: sizeof(*this)}
        sets: {this->$size: list.__size_, this->$made: 1}
  - call: [std::vector::~vector(), std::list::~list(), std::deque::~deque()]
  - call: std::vector::reserve(count)
    sets:
      <<: &minded {$reserved1: this, $reserved2: $reserved1, $reserved3: $reserved2, $reserved4: $reserved3}
      this->$counted: 0
  - call: std::vector::capacity()
    sets: *minded
    ensures: return >= this->$size
  - call: std::vector::resize(count)
    keeps: this->$data
    sets: {this->$size: count, this->$used: unknown(), this->$data: unknown(), this->$counted: 1, this->$exact: 0}

  # An object may be moved from, hence `changes`.
  - call:
      - std::vector::push_back(value)
      - std::list::push_back(value)
      - std::deque::push_back(value)
    keeps: ["known(this->$exact == 1) ? this->$data : null", "known(this->$exact == 1) ? value : null"]
    changes: "number(value[0]) || pointer(value[0]) ? null : value"
    sets: {this->$size: this->$size + 1, this->$counted: 0, this->$exact: 0}
    cases:
      - when: (number(value[0]) || pointer(value[0])) && !known(this->$exact == 1)
        copies: &appended {from: value, to: this->$data + this->$size * sizeof(*value), count: sizeof(*value)}
        sets: {this->$used: (this->$size + 1) * sizeof(*value)}
      - when: "!number(value[0]) && !pointer(value[0]) || known(this->$exact == 1)"
        sets: {this->$used: unknown(), this->$data: unknown()}
  - call: std::vector::emplace_back(...)
    keeps: [this->$data, varargs]
    changes: varargs
    sets: {this->$size: this->$size + 1, this->$counted: 0, this->$exact: 0, this->$used: unknown(), this->$data: unknown()}
  - call: [std::vector::pop_back(), std::list::pop_back(), std::deque::pop_back()]
    requires: &not-empty
      - check: "!known(this->$made == 1 && this->$size == 0)"
        id: out-of-bounds
        message: The container is empty
    keeps: this->$data
    sets: {this->$size: "max(this->$size - 1, 0)", this->$counted: 0, this->$used: unknown()}
  # Of the insertions, only one number or pointer at the end is followed. After any other the contents are unknown.
  - call:
      - std::vector::insert(position, count, value)
      - std::list::insert(position, count, value)
    keeps:
      - "known(count == 1 && position.$index == this->$size && this->$used >= 0 && this->$used < 4096) && (number(value[0]) || pointer(value[0])) ? null : this"
      - "known(count == 1 && position.$index == this->$size && this->$used >= 0 && this->$used < 4096) && (number(value[0]) || pointer(value[0])) ? null : value"
    cases:
      - when: known(count == 1 && position.$index == this->$size && this->$used >= 0 && this->$used < 4096) && (number(value[0]) || pointer(value[0]))
        copies: *appended
        sets: {this->$size: this->$size + 1, this->$used: (this->$size + 1) * sizeof(*value)}
      - when: "!known(count == 1 && position.$index == this->$size && this->$used >= 0 && this->$used < 4096) || !number(value[0]) && !pointer(value[0])"
        sets: {this->$size: unknown(), this->$made: 0, this->$counted: 0, this->$exact: 0, this->$used: unknown(), this->$data: unknown()}

  - call: [std::vector::size(), std::list::size(), std::deque::size()]
    ensures: return == this->$size
  - call: [std::vector::empty(), std::list::empty(), std::deque::empty()]
    ensures: return == (this->$size == 0)

  # $made marks a container that this path built. Of any other the size is a guess, such as 0 after a skipped loop,
  # so as for a buffer of unknown size, an index that something bounds is taken to fit. So is a small index where
  # nothing bounds the size, and so is the &v[0] that stands for data().
  - call: ["std::vector::operator[](index)", "std::deque::operator[](index)"]
    requires:
      - check: >-
          known(this->$made == 1) && (known(this->$size < 65536) || !known(index < 65536)) &&
          !known(this->$counted == 1 && index == 0) ? index < this->$size :
          known(index < this->$size || index < 65536) ||
          (!known(index >= this->$size) || known(this->$size == 0)) && index < 0x40000000
        id: out-of-bounds
        message: The index is not less than the size of the container
    cases: &sized
      - when: known(this->$counted == 1 && this->$made == 1)
        allocates: {value: this->$data, bytes: this->$size * sizeof(*return), content: unknown}
        sets: {this->$counted: 0, this->$exact: 1}
        ensures: this->$data != null
      - when: "!known(this->$counted == 1 && this->$made == 1)"
        sets: {this->$counted: 0}
    sets: {return: this->$data + index * sizeof(*return)}
    ensures: bytes(return) >= sizeof(*return)
  # It throws for any other index.
  - call: [std::vector::at(index), std::deque::at(index)]
    cases: *sized
    sets: {return: this->$data + index * sizeof(*return)}
    ensures: index < this->$size && bytes(return) >= sizeof(*return)
  - call: [std::vector::front(), std::list::front(), std::deque::front()]
    requires: *not-empty
    cases: *sized
    sets: {return: this->$data}
  - call: [std::vector::back(), std::list::back(), std::deque::back()]
    requires: *not-empty
    cases: *sized
    sets: {return: this->$data + (this->$size - 1) * sizeof(*return)}
  - call: std::vector::data()
    cases: *sized
    sets: {return: this->$data}
    ensures: bytes(return) >= this->$size * sizeof(*return)

  - call: [std::vector::begin(), std::vector::cbegin(), std::list::begin(), std::list::cbegin()]
    sets: {return.$data: this->$data, return.$index: 0, this->$counted: 0}
  - call: [std::vector::end(), std::vector::cend(), std::list::end(), std::list::cend()]
    sets: {return.$data: this->$data, return.$index: this->$size, this->$counted: 0}

propagators:
  - call: *constructing
    from: second
    to: this
  # What was written through the buffer stays when the buffer is given up.
  - call:
      - std::vector::resize(count)
      - std::vector::push_back(value)
      - std::vector::emplace_back(...)
      - std::vector::pop_back()
    from: this->$data
    to: this
    when: "!known(this->$used in 0..4096)"

sinks:
  - id: untrusted-allocation-size
    call:
      - std::vector::vector(size, ...)
      - std::vector::resize(size, ...)
      - std::vector::reserve(size)
    at: size
    unless: "!number(size) || size <= PROVISO_ALLOCATION_LIMIT"
    ignore-labels: [stdin, file, environment, arguments]
