# <stdio.h>: reading. What is read is labelled by where the stream is known to lead.
defaults:
  mode: c-library

summaries:
  - call:
      - fgetc(stream)
      - fgetc_unlocked(stream)
      - getc(stream)
      - getc_unlocked(stream)
    requires: stream != null
    sets: {stream->$last: return, stream->$eof: 1, stream->$error: 1}
    ensures: return in -1..255 && errno >= 0
  - call: ungetc(c, stream)
    requires: stream != null
    sets: {stream->$last: 0}
    ensures: return in -1..255 && errno >= 0
  - call: [getchar(), getchar_unlocked()]
    ensures: return in -1..255 && errno >= 0
  - call: getw(stream)
    requires: stream != null
    ensures: errno >= 0

  - call:
      - fgets(buf, size, stream)
      - fgets_unlocked(buf, size, stream)
    requires: stream != null
    cases:
      - writes: {buf: size}
        ensures: return == buf && strlen(buf) < size && errno >= 0
      - when: used(return)
        sets: {stream->$last: -1, stream->$eof: 1, stream->$error: 1}
        ensures: return == null && errno >= 0
        note: Assuming that the input ends or cannot be read
  - call: gets(buf)
    requires: buf != null
    changes: buf
    ensures: return == null || within(return, buf)

  - call:
      - fread(buf, size, count, stream)
      - fread_unlocked(buf, size, count, stream)
    requires: stream != null
    writes: {buf: size * count}
    sets: {stream->$last: return - count, stream->$eof: 1, stream->$error: 1}
    cases:
      - ensures: return == count
        note: Assuming that the read fills the buffer
      - ensures: return in 0..count - 1 && errno >= 0

  # The old buffer is the library's to reuse or free. The new one is the caller's, even after a failure.
  - call:
      - getline(line, capacity, stream)
      - getdelim(line, capacity, separator, stream)
      - __getdelim(line, capacity, separator, stream)
    requires: [line != null, capacity != null, stream != null]
    keeps: line[0]
    allocates: {value: "line[0]", content: unknown}
    sets: {"capacity[0]": unknown()}
    cases:
      - ensures: return >= 1 && line[0] != null && return < capacity[0] && strlen(line[0]) <= return
      - ensures: return == -1 && errno >= 0
        note: Assuming that the input ends or cannot be read

bans:
  - id: out-of-bounds
    call: gets(buf)
    message: "'gets' overflows any buffer when the line is long enough; use 'fgets'"

sources:
  - call: [getchar(), getchar_unlocked()]
    to: return
    label: stdin
  - call: gets(buf)
    to: buf
    label: stdin

  - call: &characters [fgetc(stream), fgetc_unlocked(stream), getc(stream), getc_unlocked(stream), getw(stream)]
    to: return
    when: known(stream == stdin)
    label: stdin
  - call: *characters
    to: return
    when: known(stream->$socket == 1)
    label: network
  - call: *characters
    to: return
    when: "!known(stream == stdin) && !known(stream->$socket == 1)"
    label: file

  - call: &strings
      - fgets(buf, size, stream)
      - fgets_unlocked(buf, size, stream)
    to: buf
    when: return != null && known(stream == stdin)
    label: stdin
  - call: *strings
    to: buf
    when: return != null && known(stream->$socket == 1)
    label: network
  - call: *strings
    to: buf
    when: return != null && !known(stream == stdin) && !known(stream->$socket == 1)
    label: file

  - call: &blocks
      - fread(buf, size, count, stream)
      - fread_unlocked(buf, size, count, stream)
    to: buf
    when: known(stream == stdin)
    label: stdin
  - call: *blocks
    to: buf
    when: known(stream->$socket == 1)
    label: network
  - call: *blocks
    to: buf
    when: "!known(stream == stdin) && !known(stream->$socket == 1)"
    label: file
  # The input decides how short a read is, too.
  - call: *blocks
    to: return
    when: return < count && known(count <= 65536) && known(stream == stdin)
    label: stdin
  - call: *blocks
    to: return
    when: return < count && known(count <= 65536) && known(stream->$socket == 1)
    label: network
  - call: *blocks
    to: return
    when: return < count && known(count <= 65536) && !known(stream == stdin) && !known(stream->$socket == 1)
    label: file

  - call: &lines
      - getline(line, capacity, stream)
      - getdelim(line, capacity, separator, stream)
      - __getdelim(line, capacity, separator, stream)
    to: line[0]
    when: return > 0 && known(stream == stdin)
    label: stdin
  - call: *lines
    to: line[0]
    when: return > 0 && known(stream->$socket == 1)
    label: network
  - call: *lines
    to: line[0]
    when: return > 0 && !known(stream == stdin) && !known(stream->$socket == 1)
    label: file

resources:
  - id: memory
    acquire:
      - call: *lines
        value: line
        kind: malloc
