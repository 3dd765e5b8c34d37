# Strings, numbers and messages. builtin:c describes what the kernel shares with the C library, such as memcpy.
defaults:
  mode: function

summaries:
  # -7 is -E2BIG, for a text that was cut.
  - call: &copying
      - strscpy(dst, src, size)
      - strscpy_pad(dst, src, size)
    requires: src != null
    writes: {dst: size}
    ensures: (return == -7 || return in 0..size - 1) && strlen(dst) < max(size, 1)
  # Unlike snprintf, it returns what it has written. The format has conversions of its own.
  - call: scnprintf(buf, size, format, ...)
    strings: format
    writes: {buf: size}
    ensures: return in 0..max(size - 1, 0)
  - call: &parsing
      - kstrtoint(text, base, out)
      - kstrtouint(text, base, out)
      - kstrtol(text, base, out)
      - kstrtoul(text, base, out)
      - kstrtoll(text, base, out)
      - kstrtoull(text, base, out)
      - kstrtou8(text, base, out)
      - kstrtou16(text, base, out)
      - kstrtou32(text, base, out)
      - kstrtou64(text, base, out)
      - kstrtos32(text, base, out)
      - kstrtobool(text, out)
    must-use: true
    strings: text
    cases:
      - writes: {out: sizeof(*out)}
        ensures: return == 0
      - when: used(return)
        ensures: return < 0
        note: Assuming that the text is no number
  - call: &simple
      - simple_strtoul(text, end, base)
      - simple_strtol(text, end, base)
    strings: text
    ensures: within(end[0], text)
  - call: &logging
      - _printk(format, ...)
      - _dev_err(device, format, ...)
      - _dev_warn(device, format, ...)
      - _dev_info(device, format, ...)
    strings: format
  - call: panic(format, ...)
    noreturn: true

propagators:
  - {call: *copying, from: src, to: dst, overwrite: true}
  - {call: "scnprintf(buf, size, format, ...)", from: [format, varargs], to: buf, overwrite: true}
  - {call: *parsing, from: text, to: out}
  - {call: *simple, from: text, to: return}

sinks:
  - {id: format-string, call: *logging, at: format}
  - id: format-string
    call:
      - scnprintf(buf, size, format, ...)
      - kasprintf(flags, format, ...)
      - seq_printf(file, format, ...)
    at: format
