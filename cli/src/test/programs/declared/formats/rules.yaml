summaries:
  - call: text_format(format, ...)
    allocates: {content: unknown}
  - call: text_scan(format, ...)
    changes: varargs
  - call: run_all(first, ...)
    requires: last(varargs) == null
  - call: scramble(text)
    requires: "!literal(text)"
  - call: close_all()
propagators:
  - call: text_format(format, ...)
    from: printed(format, "%Q$")
    to: return
    clean-for: command-injection
  - call: text_format(format, ...)
    from: not_printed(format, "%Q$")
    to: return
resources:
  - id: memory
    acquire:
      call: text_scan(format, ...)
      value: scanned(format, "%ms$")
    release:
      call: text_format(format, ...)
      value: printed(format, "%z$")
  - id: stream
    transfer: {call: close_all(), value: all}
