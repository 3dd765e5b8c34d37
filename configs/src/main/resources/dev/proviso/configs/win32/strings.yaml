# Strings and their conversion.
defaults:
  mode: c-library

summaries:
  # A size of -1 means a string, and no room asks for the size that is needed. The room counts characters, not bytes.
  - call: MultiByteToWideChar(page, flags, src, size, dst, room)
    <<: &converting
      requires: src != null
      reads:
        src: "known(size < 0) ? (strlen(src) + 1) * sizeof(*src) : max(size, 0) * sizeof(*src)"
      writes: {dst: room * sizeof(*dst)}
      ensures: return >= 0 && (room == 0 || return <= room)
  - call: WideCharToMultiByte(page, flags, src, size, dst, room, default, replaced)
    <<: *converting
    changes: replaced

  - call: [lstrlenA(s), lstrlenW(s)]
    ensures: known(s == null) || return == strlen(s)
  - call:
      - lstrcpyA(dst, src)
      - lstrcpyW(dst, src)
    strings: src
    copies: {from: src, to: dst, count: (strlen(src) + 1) * sizeof(*dst)}
    ensures: return == dst
  - call:
      - lstrcatA(dst, src)
      - lstrcatW(dst, src)
    strings: [dst, src]
    copies: {from: src, to: dst + strlen(dst), count: (strlen(src) + 1) * sizeof(*dst)}
    ensures: return == dst
  - call: &bounded
      - lstrcpynA(dst, src, room)
      - lstrcpynW(dst, src, room)
    writes: {dst: room * sizeof(*dst)}
    ensures: strlen(dst) < max(room, 1)
  - call: &comparing
      - lstrcmpA(a, b)
      - lstrcmpW(a, b)
      - lstrcmpiA(a, b)
      - lstrcmpiW(a, b)
    pure: true
  # It stops at 1,024 characters, whatever the buffer holds.
  - call: wsprintfA(buf, format, ...)
    strings: format
    format: {print: format}
    writes:
      buf: min(formatted(format) + 1, 1024)
  - call: wsprintfW(buf, format, ...)
    strings: format
    changes: buf

  # 0x100 is FORMAT_MESSAGE_ALLOCATE_BUFFER: the buffer is then a place for a pointer.
  - call:
      - FormatMessageA(flags, source, id, language, buf, room, list)
      - FormatMessageW(flags, source, id, language, buf, room, list)
    cases:
      - when: known((flags & 0x100) == 0)
        writes: {buf: room * sizeof(*buf)}
        ensures: return < max(room, 1)
      - when: "!known((flags & 0x100) == 0)"
        changes: buf

propagators:
  - call:
      - MultiByteToWideChar(page, flags, src, size, dst, room)
      - WideCharToMultiByte(page, flags, src, size, dst, room, default, replaced)
    from: src
    to: dst
  - {call: *bounded, from: src, to: dst, overwrite: true}
  - call: &printing
      - wsprintfA(buf, format, ...)
      - wsprintfW(buf, format, ...)
    from: [format, varargs]
    to: buf
    overwrite: true

filters:
  - {call: *comparing, clean: a, when: return == 0 && !untrusted(b)}
  - {call: *comparing, clean: b, when: return == 0 && !untrusted(a)}

sinks:
  - {id: format-string, call: *printing, at: format}
