defaults:
  mode: c-library
sources:
  - call: wire_text()
    to: return
sinks:
  - id: formatted
    call: snprintf(buf, size, format, ...)
    at: varargs
  - id: printed
    call: printf(format, ...)
    at: varargs
  - id: copied
    call: memcpy(to, from, count)
    at: from
  - id: dumped
    call: dump(text)
    at: text
  - id: noted
    call: note(text)
    mode: any
    at: text
summaries:
  - call: set_level(level)
    requires: level in 0..9
