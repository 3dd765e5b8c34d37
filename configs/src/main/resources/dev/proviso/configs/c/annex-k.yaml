# The bounds-checking functions of C11's Annex K. glibc has none of them.
#
# They refuse a source that does not fit, so what is left to get wrong is the size given for the destination.
defaults:
  mode: c-library

summaries:
  - call:
      - memcpy_s(dst, size, src, n)
      - memmove_s(dst, size, src, n)
    requires: size <= bytes(dst)
    copies:
      from: src
      to: dst
      count: min(n, size)
    ensures: return >= 0
  - call: memset_s(dst, size, c, n)
    requires: size <= bytes(dst)
    fills:
      to: dst
      value: c
      count: min(n, size)
    ensures: return >= 0
  - call: &copying
      - strcpy_s(dst, size, src)
      - strncpy_s(dst, size, src, n)
      - wcscpy_s(dst, size, src)
      - wcsncpy_s(dst, size, src, n)
    requires: src != null
    writes: {dst: size * sizeof(*dst)}
    ensures:
      - return >= 0
      - strlen(dst) < max(size, 1)
  - call: &appending
      - strcat_s(dst, size, src)
      - strncat_s(dst, size, src, n)
      - wcscat_s(dst, size, src)
      - wcsncat_s(dst, size, src, n)
    strings: dst
    requires:
      - src != null
      - size * sizeof(*dst) <= bytes(dst)
    changes: dst
    ensures:
      - return >= 0
      - strlen(dst) < max(size, 1)
  - call: strnlen_s(s, n)
    ensures: return in 0..n
  - call: gets_s(buf, size)
    writes: {buf: size}
    cases:
      - ensures: return == buf && strlen(buf) < size
      - ensures: return == null
        note: Assuming that the input ends or cannot be read
  - call: getenv_s(length, buf, size, name)
    strings: name
    changes: length
    writes: {buf: size}
  - call: fopen_s(out, path, mode)
    strings: [path, mode]
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == 0 && out[0] != null
      - sets: {"out[0]": "null"}
        ensures: return > 0
        note: Assuming that the stream cannot be opened

  - call:
      - printf_s(format, ...)
      - fprintf_s(stream, format, ...)
    strings: format
    format: {print: format}
  - call:
      - sprintf_s(buf, size, format, ...)
      - snprintf_s(buf, size, format, ...)
      - swprintf_s(buf, size, format, ...)
      - vsprintf_s(buf, size, format, list)
      - vsnprintf_s(buf, size, format, list)
    strings: format
    format: {print: format}
    writes: {buf: size * sizeof(*buf)}
    ensures: strlen(buf) < max(size, 1)
  - call:
      - scanf_s(format, ...)
      - wscanf_s(format, ...)
      - vscanf_s(format, list)
      - fscanf_s(stream, format, ...)
      - fwscanf_s(stream, format, ...)
      - vfscanf_s(stream, format, list)
    strings: format
    format: {scan-sized: format}
    ensures: return >= -1
  - call:
      - sscanf_s(text, format, ...)
      - swscanf_s(text, format, ...)
      - vsscanf_s(text, format, list)
    strings: [text, format]
    format: {scan-sized: format}
    ensures: return >= -1

sources:
  - call: gets_s(buf, size)
    to: buf
    when: return != null
    label: stdin
  - call: getenv_s(length, buf, size, name)
    to: buf
    label: environment
  - call:
      - scanf_s(format, ...)
      - wscanf_s(format, ...)
    to: varargs
    label: stdin
  - call: vscanf_s(format, list)
    to: list
    label: stdin
  - call: &streams
      - fscanf_s(stream, format, ...)
      - fwscanf_s(stream, format, ...)
    to: varargs
    when: known(stream == stdin)
    label: stdin
  - call: *streams
    to: varargs
    when: "!known(stream == stdin)"
    label: file
  - call: vfscanf_s(stream, format, list)
    to: list
    when: known(stream == stdin)
    label: stdin
  - call: vfscanf_s(stream, format, list)
    to: list
    when: "!known(stream == stdin)"
    label: file

propagators:
  - {call: *copying, from: src, to: dst, overwrite: true}
  - {call: *appending, from: src, to: dst}
  - call:
      - sprintf_s(buf, size, format, ...)
      - snprintf_s(buf, size, format, ...)
      - swprintf_s(buf, size, format, ...)
    from: [format, varargs]
    to: buf
    overwrite: true
  - call:
      - vsprintf_s(buf, size, format, list)
      - vsnprintf_s(buf, size, format, list)
    from: [format, list]
    to: buf
    overwrite: true
  - call:
      - sscanf_s(text, format, ...)
      - swscanf_s(text, format, ...)
    from: text
    to: varargs
  - call: vsscanf_s(text, format, list)
    from: text
    to: list

sinks:
  - id: format-string
    call:
      - printf_s(format, ...)
      - fprintf_s(stream, format, ...)
      - sprintf_s(buf, size, format, ...)
      - snprintf_s(buf, size, format, ...)
      - swprintf_s(buf, size, format, ...)
      - vsprintf_s(buf, size, format, list)
      - vsnprintf_s(buf, size, format, list)
      - scanf_s(format, ...)
      - fscanf_s(stream, format, ...)
      - sscanf_s(text, format, ...)
    at: format
  - id: path-traversal
    call: fopen_s(out, path, mode)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: stream
    acquire:
      - call: fopen_s(out, path, mode)
        value: out
        when: return == 0
        kind: fopen
