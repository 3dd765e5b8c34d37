# <span>. As a vector, it has $data and $size. One over plain memory has $used, so each element keeps its own taint.
summaries:
  - call: std::span::span(first, second)
    writes: {this: sizeof(*this)}
    cases:
      - when: pointer(first) && number(second)
        sets: {this->$data: first, this->$size: second, this->$made: 1, this->$used: 0}
      - when: pointer(first) && pointer(second)
        sets: {this->$data: first, this->$size: second - first, this->$made: 1, this->$used: 0}
      - when: "!pointer(first)"
        sets: {this->$data: first->$data}
  # What is written through it to a container is not followed.
  - call: std::span::span(source)
    keeps: source
    changes: 'constant(source) || matches(type(source), "::span$") ? null : source->$data'
    writes: {this: sizeof(*this)}
    cases:
      - when: 'matches(type(source), "::(span|vector)$")'
        sets: {this->$data: source->$data, this->$size: source->$size, this->$made: source->$made, this->$used: source->$used}
      - when: 'matches(type(source), "::array$|^\[\]$")'
        sets: {this->$data: source, this->$used: 0}

  - call: std::span::size()
    ensures: return == this->$size
  - call: std::span::empty()
    ensures: return == (this->$size == 0)
  - call: [std::span::data(), std::span::front()]
    sets: {return: this->$data}
  - call: std::span::back()
    sets: {return: this->$data + (this->$size - 1) * sizeof(*return)}
  - call: std::span::operator[](index)
    requires:
      - check: >-
          known(this->$made == 1 && this->$size < 65536) ? index < this->$size :
          known(index < this->$size || index < 65536) || !known(index >= this->$size) && index < 0x40000000
        id: out-of-bounds
        message: The index is not less than the size of the span
    sets: {return: this->$data + index * sizeof(*return)}
  - call: std::span::begin()
    sets: {return.$data: this->$data, return.$index: 0}
  - call: std::span::end()
    sets: {return.$data: this->$data, return.$index: this->$size}
  - call: std::span::first(count)
    sets: {return.$data: this->$data, return.$size: count, return.$made: 1, return.$used: this->$used}

propagators:
  - call: [std::span::span(source), "std::span::span(source, second)"]
    from: source
    to: this
    when: "!known(this->$used in 0..4096)"
  # The size of an element is not known here, so the part is untrusted as a whole.
  - call: [std::span::subspan(...), std::span::last(...)]
    from: [this, this->$data]
    to: return
  - call: std::span::first(...)
    from: this
    to: return
  - call: [std::as_bytes(span), std::as_writable_bytes(span)]
    mode: function
    from: [span, span->$data]
    to: return
