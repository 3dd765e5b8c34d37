# Compressed files.
defaults:
  mode: c-library

checks:
  - id: zlib-file-leak
    message: A compressed file is never closed
    cwe: 775
    help: Call gzclose on every path. Until then, what was written is not complete on disk.
  - id: zlib-file-double-release
    message: A compressed file is closed twice
    cwe: 675
    severity: error
    help: gzclose frees the handle, also when it reports an error.
  - id: zlib-file-use-after-release
    message: A compressed file is used after it was closed
    cwe: 672
    severity: error
    help: Close it after its last use, which includes gzerror.

summaries:
  - call: &opening
      - gzopen(path, mode)
      - gzopen64(path, mode)
    strings: [path, mode]
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null && errno >= 0
        note: Assuming that the file cannot be opened
  - call: gzdopen(fd, mode)
    strings: mode
    allocates: {content: unknown}
  - call: &closing [gzclose(file), gzclose_r(file), gzclose_w(file)]
    ensures: return <= 0 && errno >= 0

  # The macro gzgetc reads the handle's fields, so each read changes them.
  - call: gzread(file, buf, size)
    changes: file
    cases:
      - writes: {buf: size}
        ensures: return in 0..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the read fills the buffer
      - when: used(return)
        ensures: return == -1 && errno >= 0
        note: Assuming that the read fails
  - call: gzfread(buf, size, count, file)
    changes: file
    writes: {buf: size * count}
    ensures: return in 0..count && errno >= 0
  - call: gzgets(file, buf, size)
    changes: file
    cases:
      - writes: {buf: size}
        ensures: return == buf && strlen(buf) < size
      - when: used(return)
        ensures: return == null && errno >= 0
        note: Assuming that the input ends or cannot be read
  - call: [gzgetc(file), "gzungetc(c, file)"]
    changes: file
    ensures: return in -1..255 && errno >= 0

  - call: gzwrite(file, buf, size)
    reads: {buf: size}
    ensures: return in 0..size && errno >= 0
  - call: gzfwrite(buf, size, count, file)
    reads: {buf: size * count}
    ensures: return in 0..count && errno >= 0
  - call: gzputs(file, text)
    strings: text
    ensures: return >= -1 && errno >= 0
  - call: &printing
      - gzprintf(file, format, ...)
      - gzvprintf(file, format, list)
    strings: format
    format: {print: format}
    ensures: errno >= 0

  - call: gzerror(file, code)
    changes: code
  - call:
      - gzputc(file, c)
      - gzflush(file, mode)
      - gzbuffer(file, size)
      - gzsetparams(file, level, strategy)
      - gzseek(file, offset, whence)
      - gzseek64(file, offset, whence)
      - gzrewind(file)
      - gztell(file)
      - gztell64(file)
      - gzoffset(file)
      - gzoffset64(file)
      - gzeof(file)
      - gzdirect(file)
      - gzclearerr(file)
    changes: file
    ensures: errno >= 0

sources:
  - call:
      - gzread(file, buf, size)
      - gzfread(buf, size, count, file)
      - gzgets(file, buf, size)
    to: buf
    label: file
  - {call: gzgetc(file), to: return, label: file}

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: path-traversal, call: *opening, at: path, ignore-labels: [stdin, file, environment, arguments]}

resources:
  - id: zlib-file
    noun: compressed file
    acquire:
      - {call: *opening, value: return, when: return != null}
      - {call: "gzdopen(fd, mode)", value: return, when: return != null}
    release:
      - {call: *closing, value: file}
  - id: descriptor
    transfer:
      - {call: "gzdopen(fd, mode)", value: fd, when: return != null}
  - id: memory
    borrow:
      - {call: "gzerror(file, code)", value: return, when: return != null}

loans:
  - id: memory-use-after-release
    noun: error text
    lend:
      - {call: "gzerror(file, code)", value: return, owner: file, kind: gzerror}
