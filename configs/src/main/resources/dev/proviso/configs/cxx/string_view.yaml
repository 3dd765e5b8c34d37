# <string_view>. Like a string, a view carries its text's taint and $length.
summaries:
  - call: std::basic_string_view::basic_string_view(source)
    requires:
      - check: "!pointer(source) || source != null"
        id: null-argument
        message: A string view is made from a null pointer
    writes: {this: sizeof(*this)}
    sets:
      this->$length: "pointer(source) ? strlen(source) : source->$length"
  - call: std::basic_string_view::basic_string_view(source, length)
    writes: {this: sizeof(*this)}
    sets:
      this->$length: "number(length) ? length : unknown()"
  - call: [std::basic_string_view::size(), std::basic_string_view::length()]
    ensures: return == this->$length && return < 0x1000000000000
  - call: std::basic_string_view::empty()
    ensures: return == (this->$length == 0)
  - call: std::basic_string_view::data()
    ensures: bytes(return) >= this->$length

propagators:
  - call: std::basic_string_view::basic_string_view(source)
    from: source
    to: this
    same: true
  - call: std::basic_string_view::basic_string_view(source, length)
    from: source
    to: this
  - call: std::basic_string_view::operator=(source)
    from: source
    to: this
    overwrite: true
  - call:
      - std::basic_string_view::data()
      - std::basic_string_view::front()
      - std::basic_string_view::back()
      - std::basic_string_view::operator[](index)
      - std::basic_string_view::at(index)
      - std::basic_string_view::substr(...)
      - std::basic_string_view::size()
      - std::basic_string_view::length()
    from: this
    to: return
  # The conversion from a string, whose name holds the view's type.
  - call:
      pattern: std::.*basic_string::operator .*(string_view|sv_type).*
    from: this
    to: return
    same: true
  - call: std::basic_string_view::copy(buf, count, position)
    from: this
    to: buf

filters:
  - call: [std::basic_string_view::size(), std::basic_string_view::length()]
    clean: return
    for: untrusted-allocation-size
