# <string>. $length is the number of characters. $text is the buffer that operator[] and data() have handed out.
#
# A string may hold zeros. $plain marks one that is known to have none, and $made one whose length this path has set.
summaries:
  - call: std::basic_string::basic_string
    writes: {this: sizeof(*this)}
  - call: std::basic_string::basic_string()
    writes: {this: sizeof(*this)}
    sets: {this->$length: 0, this->$plain: 1}
  # From a C string, a view or another string.
  - call: std::basic_string::basic_string(source)
    requires: &not-null
      - check: "!pointer(source) || source != null"
        id: null-argument
        message: A string is made from a null pointer
    writes: {this: sizeof(*this)}
    sets: &copied
      this->$length: "pointer(source) ? strlen(source) : source->$length"
      this->$plain: pointer(source) || known(source->$plain == 1)
      this->$made: "pointer(source) ? known(strlen(source) < 4096) : known(source->$made == 1)"
  # The same with an allocator; or from characters and a count, a count and a character, or a range.
  - call:
      - std::basic_string::basic_string(source, second)
      - std::basic_string::basic_string(source, second, allocator)
    requires:
      - check: '!pointer(source) || !matches(type(second), "allocator$") || source != null'
        id: null-argument
        message: A string is made from a null pointer
    reads:
      "pointer(source) ? source : this": "pointer(source) && number(second) ? second * sizeof(*source) : 0"
    writes: {this: sizeof(*this)}
    cases:
      - when: 'matches(type(second), "allocator$")'
        sets: *copied
      - when: pointer(source) && number(second)
        sets: {this->$length: second, this->$made: 1}
      - when: number(source) && number(second)
        sets: {this->$length: source, this->$made: 1, this->$plain: known(second != 0)}
  - call: std::basic_string::~basic_string()

  - call: &assigning
      - std::basic_string::operator=(source)
      - std::basic_string::assign(source, ...)
    writes: {this: sizeof(*this)}
    ensures: return == this
  - call:
      - std::basic_string::operator=(source)
      - std::basic_string::assign(source)
    requires: *not-null
    writes: {this: sizeof(*this)}
    sets: *copied
    ensures: return == this
  - call: std::basic_string::clear()
    writes: {this: sizeof(*this)}
    sets: {this->$length: 0, this->$plain: 1}

  - call: &editing
      - std::basic_string::operator+=(source)
      - std::basic_string::append(source, ...)
    sets: {this->$length: unknown(), this->$text: "null", this->$plain: 0, this->$made: 0}
    ensures: return == this && this->$length >= old(this->$length)
  - call:
      - std::basic_string::operator+=(source)
      - std::basic_string::append(source)
    requires: *not-null
    sets:
      this->$length: "this->$length + (pointer(source) ? strlen(source) : number(source) ? 1 : source->$length)"
      this->$plain: "known(this->$plain == 1 && (pointer(source) || (number(source) ? source != 0 : source->$plain == 1)))"
      this->$made: 0
      this->$text: "null"
    ensures: return == this
  - call:
      - std::basic_string::insert(position, source, ...)
      - std::basic_string::replace(position, count, source, ...)
      - std::basic_string::erase(position, count)
    sets: {this->$length: unknown(), this->$text: "null", this->$plain: 0, this->$made: 0}
    ensures: return == this
  - call: std::basic_string::push_back(c)
    sets:
      this->$length: this->$length + 1
      this->$text: "null"
      this->$plain: known(this->$plain == 1 && c != 0)
      this->$made: 0
  - call: std::basic_string::resize(length, ...)
    sets: {this->$length: length, this->$text: "null", this->$plain: 0, this->$made: 1}
  - call: [std::basic_string::reserve(length), std::basic_string::capacity()]
    sets: {$reserved1: this, $reserved2: $reserved1, $reserved3: $reserved2, $reserved4: $reserved3}

  - call: [std::basic_string::size(), std::basic_string::length()]
    ensures: return == this->$length && return < 0x1000000000000
  - call: std::basic_string::empty()
    ensures: return == (this->$length == 0)
  # Written this way round the length is assumed, not established, so it stays the text's own and takes its taint.
  - call: std::basic_string::c_str()
    cases:
      - when: known(this->$plain == 1)
        ensures: return != null && this->$length == strlen(return) && bytes(return) > this->$length
      - when: "!known(this->$plain == 1)"
        ensures: return != null && this->$length >= strlen(return) && bytes(return) > this->$length
  - call: std::basic_string::data()
    cases: &buffer
      - when: known(this->$text != null)
      - when: "!known(this->$text != null)"
        allocates: {value: this->$text, content: unknown}
    sets: {this->$plain: constant(this) && known(this->$plain == 1)}
    ensures: return == this->$text && return != null && bytes(return) > this->$length
  # It throws for an index that is too large.
  - call: std::basic_string::at(index)
    cases: *buffer
    sets: &character
      return: this->$text + index * sizeof(*return)
      this->$plain: constant(this) && known(this->$plain == 1)
    ensures: &room this->$text != null && bytes(this->$text) > this->$length && bytes(return) > 0
  # The terminator may be read. As for a vector, an index that something bounds is taken to fit a length that is a guess.
  - call: std::basic_string::operator[](index)
    requires:
      - check: >-
          known(this->$made == 1 && this->$length < 65536) ? index <= this->$length :
          known(index <= this->$length || index < 65536) || index < 0x40000000
        id: out-of-bounds
        message: The index is greater than the length of the string
    cases: *buffer
    sets: *character
    ensures: *room
  - call: [std::basic_string::front(), std::basic_string::back()]
    requires:
      - check: "!known(this->$made == 1 && this->$length == 0)"
        id: out-of-bounds
        message: The string is empty
    sets: {this->$plain: constant(this) && known(this->$plain == 1)}

  # What an algorithm writes through the iterator ends up in the string.
  - call: std::basic_string::begin()
    sets: {return.$container: this, this->$plain: constant(this) && known(this->$plain == 1)}

  # A position is within the string, or it is npos.
  - call:
      - std::basic_string::find(...)
      - std::basic_string::rfind(...)
      - std::basic_string::find_first_of(...)
      - std::basic_string::find_last_of(...)
      - std::basic_string::find_first_not_of(...)
      - std::basic_string::find_last_not_of(...)
    ensures: return <= this->$length || return >= 0xffffffff
  - call: std::basic_string::copy(buf, count, position)
    writes:
      buf: min(count, this->$length - position) * sizeof(*buf)
    ensures: return <= count

propagators:
  - call: ["std::basic_string::basic_string(source)", "std::basic_string::basic_string(source, allocator)"]
    from: source
    to: this
    when: "!number(source)"
    same: true
  # A count says nothing about the characters.
  - call:
      - std::basic_string::basic_string(source, second, third, ...)
      - std::basic_string::assign(source, ...)
      - std::basic_string::append(source, ...)
    from: source
    to: this
    when: "!number(source)"
  - call:
      - std::basic_string::operator=(source)
      - std::basic_string::operator+=(source)
      - std::basic_string::push_back(source)
      - std::basic_string::insert(position, source, ...)
      - std::basic_string::replace(position, count, source, ...)
    from: source
    to: this
  # What was written through the buffer stays when the buffer is given up.
  - call:
      - std::basic_string::operator+=(source)
      - std::basic_string::append(source, ...)
      - std::basic_string::push_back(c)
      - std::basic_string::resize(length, ...)
    from: this->$text
    to: this
  - call: [std::basic_string::c_str(), std::basic_string::data()]
    from: this
    to: return
    same: true
  - call:
      - std::basic_string::front()
      - std::basic_string::back()
      - std::basic_string::substr(...)
      - std::basic_string::size()
      - std::basic_string::length()
    from: this
    to: return
  - call: ["std::basic_string::operator[](index)", std::basic_string::at(index)]
    from: this
    to: return
  - call: std::basic_string::copy(buf, count, position)
    from: this
    to: buf
  - call: std::operator+(a, b)
    mode: function
    from: [a, b]
    to: return
  - call:
      - std::to_string(value)
      - std::to_wstring(value)
      - std::stoi(value, ...)
      - std::stol(value, ...)
      - std::stoll(value, ...)
      - std::stoul(value, ...)
      - std::stoull(value, ...)
      - std::stof(value, ...)
      - std::stod(value, ...)
      - std::stold(value, ...)
    from: value
    to: return
  - call: std::from_chars(first, last, value, ...)
    from: first
    to: value

filters:
  # A string that exists already fits in memory.
  - call: [std::basic_string::size(), std::basic_string::length()]
    clean: return
    for: untrusted-allocation-size
  # A string that equals a C string is as good as chosen from a list.
  - call: std::operator==(a, b)
    mode: function
    clean: a
    when: pointer(b) && return != 0
  - call: std::operator!=(a, b)
    mode: function
    clean: a
    when: pointer(b) && return == 0
  - call: std::operator==(a, b)
    mode: function
    clean: b
    when: pointer(a) && return != 0
  - call: std::operator!=(a, b)
    mode: function
    clean: b
    when: pointer(a) && return == 0
  - call: std::basic_string::compare(other)
    clean: this
    when: pointer(other) && return == 0

sinks:
  - id: untrusted-allocation-size
    call:
      - std::basic_string::resize(size, ...)
      - std::basic_string::reserve(size)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000
