# <wchar.h>: wide input and output.
defaults:
  mode: c-library

summaries:
  - call:
      - fgetwc(stream)
      - getwc(stream)
      - ungetwc(c, stream)
      - fputwc(c, stream)
      - putwc(c, stream)
      - fwide(stream, mode)
    requires: stream != null
    ensures: errno >= 0
  - call: [getwchar(), putwchar(c)]
    ensures: errno >= 0
  - call: fgetws(buf, size, stream)
    requires: stream != null
    cases:
      - writes: {buf: size * sizeof(*buf)}
        ensures: return == buf && strlen(buf) < size && errno >= 0
      - when: used(return)
        ensures: return == null && errno >= 0
        note: Assuming that the input ends or cannot be read
  - call: fputws(s, stream)
    strings: s
    requires: stream != null
    ensures: return >= -1 && (return >= 0 || errno > 0)

  - call:
      - wprintf(format, ...)
      - vwprintf(format, list)
    strings: format
    format: {print: format}
    ensures: return >= -1 && errno >= 0
  - call:
      - fwprintf(stream, format, ...)
      - vfwprintf(stream, format, list)
    strings: format
    requires: stream != null
    format: {print: format}
    ensures: return >= -1 && errno >= 0
  # Unlike snprintf, it returns -1 for a text that does not fit.
  - call:
      - swprintf(buf, size, format, ...)
      - vswprintf(buf, size, format, list)
    strings: format
    format: {print: format}
    writes: {buf: size * sizeof(*buf)}
    ensures: return in -1..size - 1 && errno >= 0

  - call:
      - wscanf(format, ...)
      - vwscanf(format, list)
    strings: format
    format: {scan: format}
    ensures: return >= -1 && errno >= 0
  - call:
      - fwscanf(stream, format, ...)
      - vfwscanf(stream, format, list)
    strings: format
    requires: stream != null
    format: {scan: format}
    ensures: return >= -1 && errno >= 0
  - call:
      - swscanf(text, format, ...)
      - vswscanf(text, format, list)
    strings: [text, format]
    format: {scan: format, input: text}
    ensures: return >= -1 && errno >= 0

sources:
  - call: getwchar()
    to: return
    label: stdin
  - call: [fgetwc(stream), getwc(stream)]
    to: return
    when: known(stream == stdin)
    label: stdin
  - call: [fgetwc(stream), getwc(stream)]
    to: return
    when: "!known(stream == stdin)"
    label: file
  - call: fgetws(buf, size, stream)
    to: buf
    when: return != null && known(stream == stdin)
    label: stdin
  - call: fgetws(buf, size, stream)
    to: buf
    when: return != null && !known(stream == stdin)
    label: file
  - call: wscanf(format, ...)
    to: varargs
    label: stdin
  - call: vwscanf(format, list)
    to: list
    label: stdin
  - call: fwscanf(stream, format, ...)
    to: varargs
    when: known(stream == stdin)
    label: stdin
  - call: fwscanf(stream, format, ...)
    to: varargs
    when: "!known(stream == stdin)"
    label: file
  - call: vfwscanf(stream, format, list)
    to: list
    when: known(stream == stdin)
    label: stdin
  - call: vfwscanf(stream, format, list)
    to: list
    when: "!known(stream == stdin)"
    label: file

propagators:
  - call: swprintf(buf, size, format, ...)
    from: [format, varargs]
    to: buf
    overwrite: true
  - call: vswprintf(buf, size, format, list)
    from: [format, list]
    to: buf
    overwrite: true
  - call: swscanf(text, format, ...)
    from: text
    to: varargs
  - call: vswscanf(text, format, list)
    from: text
    to: list

sinks:
  - id: format-string
    call:
      - wprintf(format, ...)
      - fwprintf(stream, format, ...)
      - swprintf(buf, size, format, ...)
      - vwprintf(format, list)
      - vfwprintf(stream, format, list)
      - vswprintf(buf, size, format, list)
      - wscanf(format, ...)
      - fwscanf(stream, format, ...)
      - swscanf(text, format, ...)
      - vwscanf(format, list)
      - vfwscanf(stream, format, list)
      - vswscanf(text, format, list)
    at: format
