# <span>. As a vector, it has $data and $size. One over plain memory has $used, so each element keeps its own taint.
# Most calls don't tell the size of an element, so a part has the whole's $data, and starts at the index $first.
summaries:
  - call: std::span::span()
    writes: {this: sizeof(*this)}
    sets: {this->$size: 0, this->$made: 1, this->$first: 0}
  - call: std::span::span(first, second)
    writes: {this: sizeof(*this)}
    cases:
      - when: pointer(first)
        sets:
          this->$data: first
          this->$first: 0
          this->$size: "pointer(second) ? second - first : second"
          this->$unit: sizeof(*first)
          this->$made: 1
          this->$used: 0
      - when: "!pointer(first)"
        sets: {this->$data: first->$data, this->$first: first->$index}
  # What is written through it to a container is not followed.
  - call: std::span::span(source)
    keeps: source
    changes: 'constant(source) || matches(type(source), "::span$") ? null : source->$data'
    writes: {this: sizeof(*this)}
    cases:
      - when: 'matches(type(source), "::(span|vector)$")'
        sets:
          this->$data: source->$data
          this->$first: 'matches(type(source), "::span$") ? source->$first : 0'
          this->$size: source->$size
          this->$unit: source->$unit
          this->$made: source->$made
          this->$used: source->$used
      - when: 'matches(type(source), "::array$")'
        sets: {this->$data: source, this->$first: 0, this->$used: 0}
      - when: 'matches(type(source), "^\[\]$")'
        sets:
          this->$data: source
          this->$first: 0
          this->$size: sizeof(source[0]) / sizeof(source[0][0])
          this->$unit: sizeof(source[0][0])
          this->$made: 1
          this->$used: 0
      - when: '!matches(type(source), "::(span|vector|array)$|^\[\]$")'
        sets: {this->$first: 0}

  - call: std::span::size()
    ensures: return == this->$size
  - call: std::span::size_bytes()
    sets: {return: "known(this->$unit in 1..0x10000) ? this->$size * this->$unit : unknown()"}
  - call: std::span::empty()
    ensures: return == (this->$size == 0)
  - call: std::span::data()
    sets: &first {return: this->$data + this->$first * sizeof(*return)}
  - call: std::span::front()
    requires: &not-empty
      - check: "!known(this->$made == 1 && this->$size == 0)"
        id: out-of-bounds
        message: The span is empty
    sets: *first
  - call: std::span::back()
    requires: *not-empty
    sets: {return: this->$data + (this->$first + this->$size - 1) * sizeof(*return)}
  - call: std::span::operator[](index)
    requires:
      - check: >-
          known(this->$made == 1 && this->$size < 65536) ? index < this->$size :
          known(index < this->$size || index < 65536) ||
          (!known(index >= this->$size) || known(this->$size == 0)) && index < 0x40000000
        id: out-of-bounds
        message: The index is not less than the size of the span
    sets: {return: this->$data + (this->$first + index) * sizeof(*return)}
  - call: std::span::begin()
    sets: {return.$data: this->$data, return.$index: this->$first}
  - call: std::span::end()
    sets: {return.$data: this->$data, return.$index: this->$first + this->$size}

  - call: std::span::first(count)
    requires: &long-enough
      - check: "!known(this->$made == 1 && count > this->$size)"
        id: out-of-bounds
        message: The part is longer than the span
    sets:
      <<: &part {return.$data: this->$data, return.$unit: this->$unit, return.$used: this->$used}
      return.$first: this->$first
      return.$size: count
      return.$made: 1
  - call: std::span::last(count)
    requires: *long-enough
    sets: {<<: *part, return.$first: this->$first + this->$size - count, return.$size: count, return.$made: 1}
  # The default count, dynamic_extent, is the greatest number: of 32 bits on some targets.
  - call: std::span::subspan(offset, count)
    requires:
      - check: "!known(this->$made == 1 && (offset > this->$size || count < 0xffffffff && offset + count > this->$size))"
        id: out-of-bounds
        message: The part ends after the span
    sets:
      <<: *part
      return.$first: this->$first + offset
      return.$size: "known(count >= 0xffffffff) ? this->$size - offset : count"
      return.$made: "known(count >= 0xffffffff) ? this->$made : 1"

propagators:
  - call: [std::span::span(source), "std::span::span(source, second)"]
    from: source
    to: this
    when: "!known(this->$used in 0..4096)"
  - call: [std::span::subspan(...), std::span::first(...), std::span::last(...)]
    from: this
    to: return
  # These are given as template arguments, so the part is untrusted as a whole.
  - call: [std::span::subspan(), std::span::first(), std::span::last()]
    from: this->$data
    to: return
  - call: [std::as_bytes(span), std::as_writable_bytes(span)]
    mode: function
    from: [span, span->$data]
    to: return
