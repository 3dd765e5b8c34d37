# <stdio.h>: the printf and scanf families. The format decides what is read and written through the other arguments.
defaults:
  mode: c-library

summaries:
  - call:
      - printf(format, ...)
      - vprintf(format, list)
      - dprintf(fd, format, ...)
      - vdprintf(fd, format, list)
    strings: format
    format: {print: format}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - fprintf(stream, format, ...)
      - vfprintf(stream, format, list)
    strings: format
    requires: stream != null
    format: {print: format}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - sprintf(buf, format, ...)
      - vsprintf(buf, format, list)
    strings: format
    format: {print: format}
    writes: {buf: formatted(format) + 1}
    ensures: return == formatted(format) && strlen(buf) == formatted(format)
  # The result is the length of the whole text, also when it was cut. A size of 0 asks for just that.
  - call:
      - snprintf(buf, size, format, ...)
      - vsnprintf(buf, size, format, list)
    strings: format
    format: {print: format}
    writes: {buf: size}
    ensures: return == formatted(format)
    cases:
      - when: known(size == 0)
      - when: "!known(size == 0)"
        ensures: strlen(buf) == min(formatted(format), size - 1)
  - call:
      - asprintf(out, format, ...)
      - vasprintf(out, format, list)
    strings: format
    requires: out != null
    format: {print: format}
    cases:
      - allocates: {value: "out[0]", bytes: formatted(format) + 1}
        ensures: return >= 0 && out[0] != null && strlen(out[0]) == formatted(format)
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the text cannot be allocated

  - call:
      - scanf(format, ...)
      - vscanf(format, list)
    strings: format
    format: {scan: format}
    ensures: return in -1..formatted(format) && errno >= 0
  - call:
      - fscanf(stream, format, ...)
      - vfscanf(stream, format, list)
    strings: format
    requires: stream != null
    format: {scan: format}
    ensures: return in -1..formatted(format) && errno >= 0
  - call:
      - sscanf(text, format, ...)
      - vsscanf(text, format, list)
    strings: [text, format]
    format: {scan: format, input: text}
    ensures: return in -1..formatted(format) && errno >= 0

sources:
  - call: scanf(format, ...)
    to: varargs
    label: stdin
  - call: vscanf(format, list)
    to: list
    label: stdin
  - call: fscanf(stream, format, ...)
    to: varargs
    when: known(stream == stdin)
    label: stdin
  - call: fscanf(stream, format, ...)
    to: varargs
    when: known(stream->$socket == 1)
    label: network
  - call: fscanf(stream, format, ...)
    to: varargs
    when: "!known(stream == stdin) && !known(stream->$socket == 1)"
    label: file
  - call: vfscanf(stream, format, list)
    to: list
    when: known(stream == stdin)
    label: stdin
  - call: vfscanf(stream, format, list)
    to: list
    when: known(stream->$socket == 1)
    label: network
  - call: vfscanf(stream, format, list)
    to: list
    when: "!known(stream == stdin) && !known(stream->$socket == 1)"
    label: file

propagators:
  - call:
      - sprintf(buf, format, ...)
      - snprintf(buf, size, format, ...)
    from: [format, varargs]
    to: buf
    overwrite: true
  - call:
      - vsprintf(buf, format, list)
      - vsnprintf(buf, size, format, list)
    from: [format, list]
    to: buf
    overwrite: true
  - call: asprintf(out, format, ...)
    from: [format, varargs]
    to: out[0]
  - call: vasprintf(out, format, list)
    from: [format, list]
    to: out[0]
  - call: sscanf(text, format, ...)
    from: text
    to: varargs
  - call: vsscanf(text, format, list)
    from: text
    to: list

sinks:
  - id: format-string
    call:
      - printf(format, ...)
      - fprintf(stream, format, ...)
      - dprintf(fd, format, ...)
      - sprintf(buf, format, ...)
      - snprintf(buf, size, format, ...)
      - asprintf(out, format, ...)
      - vprintf(format, list)
      - vfprintf(stream, format, list)
      - vdprintf(fd, format, list)
      - vsprintf(buf, format, list)
      - vsnprintf(buf, size, format, list)
      - vasprintf(out, format, list)
      - scanf(format, ...)
      - fscanf(stream, format, ...)
      - sscanf(text, format, ...)
      - vscanf(format, list)
      - vfscanf(stream, format, list)
      - vsscanf(text, format, list)
    at: format

resources:
  - id: memory
    acquire:
      - call:
          - asprintf(out, format, ...)
          - vasprintf(out, format, list)
        value: out
        when: return >= 0
        kind: malloc
      - call:
          - scanf(format, ...)
          - fscanf(stream, format, ...)
          - sscanf(text, format, ...)
        value: scanned(format, "%[0-9]*ml?([sc]|[[][^%]*)$")
        when: return == count(varargs)
        kind: malloc
