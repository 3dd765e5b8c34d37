# <iostream> and <sstream>. A stream object is as untrusted as what it holds, or as what it reads from.
summaries:
  # Insertion and extraction return their stream, so that a chain of them stays on it.
  - call: std::basic_ostream::operator<<(value)
    ensures: return == this
  # Reading no bytes asks only that the stream is no number, which keeps the shifts of std::byte from matching.
  - call: std::operator<<(stream, value)
    mode: function
    reads: {stream: 0}
    ensures: return == stream
  - call: std::basic_ostream::write(buf, count)
    reads: {buf: count * sizeof(*buf)}
    ensures: return == this
  - call: [std::basic_ostream::put(c), std::basic_ostream::flush()]
    ensures: return == this

  # A pointer is a manipulator or a stream buffer, and a reference is the variable to fill.
  - call: std::basic_istream::operator>>(value)
    writes:
      value: "pointer(value) ? 0 : sizeof(*value)"
    ensures: return == this
  # Here a pointer is a character array, and a value a manipulator such as setw.
  - call: std::operator>>(stream, value)
    mode: function
    reads: {stream: 0}
    changes: value
    ensures: return == stream
  - call: std::getline(stream, line, ...)
    mode: function
    writes: {line: sizeof(*line)}
    ensures: return == stream
  - call:
      - std::basic_istream::getline(buf, count, ...)
      - std::basic_istream::get(buf, count, ...)
    writes: {buf: count * sizeof(*buf)}
    ensures:
      - return == this
      - strlen(buf) < max(count, 1)
  - call: std::basic_istream::read(buf, count)
    writes: {buf: count * sizeof(*buf)}
    ensures: return == this
  - call: std::basic_istream::readsome(buf, count)
    writes: {buf: count * sizeof(*buf)}
    ensures: return in 0..count
  # The result is unsigned for a wide stream, and then nothing is said of it.
  - call: [std::basic_istream::get(), std::basic_istream::peek()]
    ensures: return in -1..255 || !known(return <= 0x7fffffff)
  - call: std::basic_istream::ignore(...)
    ensures: return == this

  - call: &replacing
      - std::basic_stringstream::str(text)
      - std::basic_istringstream::str(text)
      - std::basic_ostringstream::str(text)
    writes: {this: sizeof(*this)}

sources:
  - variable: [std::cin, std::wcin]
    label: stdin

propagators:
  - call:
      - std::basic_ostream::operator<<(value)
      - std::basic_ostream::write(value, count)
      - std::basic_ostream::put(value)
    from: value
    to: this
  - call: std::operator<<(stream, value)
    mode: function
    from: value
    to: stream

  - call:
      - std::basic_istream::operator>>(value)
      - std::basic_istream::get(value, ...)
      - std::basic_istream::getline(value, count, ...)
      - std::basic_istream::read(value, count)
      - std::basic_istream::readsome(value, count)
    from: this
    to: value
  - call:
      - std::operator>>(stream, value)
      - std::getline(stream, value, ...)
    mode: function
    from: stream
    to: value
    overwrite: true
  - call:
      - std::basic_istream::get()
      - std::basic_istream::peek()
      - std::basic_ios::rdbuf()
      - std::basic_ifstream::rdbuf()
      - std::basic_fstream::rdbuf()
      - std::basic_stringstream::str()
      - std::basic_istringstream::str()
      - std::basic_ostringstream::str()
    from: this
    to: return

  # A number in first place is the open mode.
  - call:
      - std::basic_stringstream::basic_stringstream(text, ...)
      - std::basic_istringstream::basic_istringstream(text, ...)
      - std::basic_ostringstream::basic_ostringstream(text, ...)
      - std::istream_iterator::istream_iterator(text)
      - std::istreambuf_iterator::istreambuf_iterator(text)
    from: text
    to: this
    when: "!number(text)"
  - call: *replacing
    from: text
    to: this
  - call: std::quoted(text, ...)
    from: text
    to: return
