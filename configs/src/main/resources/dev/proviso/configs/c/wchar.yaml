# <wchar.h>: wide strings. Lengths count characters and buffers count bytes, hence the sizeof.
defaults:
  mode: c-library

summaries:
  - call: wmemcpy(dst, src, n)
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: n * sizeof(*dst)}
    ensures: return == dst
  - call: wmempcpy(dst, src, n)
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: n * sizeof(*dst)}
    ensures: return == dst + n
  - call: wmemmove(dst, src, n)
    copies: {from: src, to: dst, count: n * sizeof(*dst)}
    ensures: return == dst
  - call: wmemset(dst, c, n)
    fills: {to: dst, value: c, count: n * sizeof(*dst)}
    ensures: return == dst

  - call: wcscpy(dst, src)
    strings: src
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: (strlen(src) + 1) * sizeof(*dst)}
    ensures: return == dst
  - call: wcpcpy(dst, src)
    strings: src
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: (strlen(src) + 1) * sizeof(*dst)}
    ensures: return == dst + old(strlen(src))
  - call: wcscat(dst, src)
    strings: [dst, src]
    requires: disjoint(dst, src)
    copies: {from: src, to: dst + strlen(dst), count: (strlen(src) + 1) * sizeof(*dst)}
    ensures: return == dst && strlen(dst) == old(strlen(dst)) + old(strlen(src))
  - call: wcsncpy(dst, src, n)
    requires: disjoint(dst, src)
    writes: {dst: n * sizeof(*dst)}
    copies:
      from: src
      to: dst
      count: min(min(strlen(src), n) + 1, n) * sizeof(*dst)
    ensures: return == dst
  - call: wcpncpy(dst, src, n)
    requires: disjoint(dst, src)
    writes: {dst: n * sizeof(*dst)}
    copies:
      from: src
      to: dst
      count: min(min(strlen(src), n) + 1, n) * sizeof(*dst)
    ensures: return == dst + old(min(strlen(src), n))
  - call: wcsncat(dst, src, n)
    strings: dst
    requires: disjoint(dst, src)
    copies:
      from: src
      to: dst + strlen(dst)
      count: min(strlen(src), n) * sizeof(*dst)
    fills:
      to: dst + strlen(dst) + min(strlen(src), n)
      value: 0
      count: sizeof(*dst)
    ensures: return == dst && strlen(dst) == old(strlen(dst)) + old(min(strlen(src), n))
  - call: wcsxfrm(dst, src, n)
    strings: src
    writes: {dst: n * sizeof(*dst)}
  - call: wcsdup(s)
    strings: s
    allocates: {bytes: (strlen(s) + 1) * sizeof(*s)}
    copies: {from: s, to: return, count: (strlen(s) + 1) * sizeof(*s)}
    ensures: return != null || errno > 0

  - call: wcslen(s)
    strings: s
    ensures: return == strlen(s)
  - call: wcsnlen(s, n)
    requires: n == 0 || s != null
    ensures: return == min(strlen(s), n)
  - call:
      - wcsspn(s, set)
      - wcscspn(s, set)
    pure: true
    strings: [s, set]
    ensures: return in 0..strlen(s)
  - call: wcwidth(c)
    pure: true
    ensures: return in -1..2
  - call: wcswidth(s, n)
    pure: true
    requires: n == 0 || s != null
    ensures: return >= -1

  - call: wmemcmp(a, b, n)
    pure: true
    reads: {a: n * sizeof(*a), b: n * sizeof(*b)}
  - call: wcscmp(a, b)
    pure: true
    strings: [a, b]
    ensures:
      - return == strncmp(a, b, strlen(a) + 1)
      - return != 0 || strlen(a) == strlen(b)
  - call: wcscasecmp(a, b)
    pure: true
    strings: [a, b]
    ensures: return != 0 || strlen(a) == strlen(b)
  - call: wcscoll(a, b)
    pure: true
    strings: [a, b]
  - call:
      - wcsncmp(a, b, n)
      - wcsncasecmp(a, b, n)
    pure: true
    requires:
      - n == 0 || a != null
      - n == 0 || b != null
    ensures: return != 0 || min(strlen(a), n) == min(strlen(b), n)

  - call:
      - wcschr(s, c)
      - wcsrchr(s, c)
    strings: s
    ensures: return == null || within(return, s)
  - call:
      - wcsstr(s, part)
      - wcspbrk(s, part)
    strings: [s, part]
    ensures: return == null || within(return, s)
  - call: wmemchr(s, c, n)
    reads: {s: n * sizeof(*s)}
    ensures: return == null || within(return, s)
  - call: wcstok(s, separators, rest)
    strings: separators
    requires: rest != null
    changes: s
    cases:
      - when: known(s == null)
        sets: {"rest[0]": "rest[0] + unknown()"}
        ensures: return == null || within(return, old(rest[0]))
      - when: "!known(s == null)"
        sets: {"rest[0]": s + unknown()}
        ensures: return == null || within(return, s)

  - call: &integers
      - wcstol(s, end, base)
      - wcstoll(s, end, base)
      - wcstoul(s, end, base)
      - wcstoull(s, end, base)
    strings: s
    requires: base == 0 || base in 2..36
    ensures: within(end[0], s) && errno >= 0
  - call: &reals
      - wcstod(s, end)
      - wcstof(s, end)
      - wcstold(s, end)
    strings: s
    ensures: within(end[0], s) && errno >= 0
  - call: wcsftime(buf, size, format, fields)
    strings: format
    requires: fields != null
    writes: {buf: size * sizeof(*buf)}
    ensures: return < max(size, 1)

  # Conversions. The destination and the state may be null.
  - call: [btowc(c), wctob(c)]
    pure: true
  - call: mbsinit(state)
  - call: mbrlen(src, n, state)
    changes: state
    ensures: errno >= 0
  - call: &characters
      - mbrtowc(dst, src, n, state)
      - wcrtomb(dst, src, state)
    changes: [dst, state]
    ensures: errno >= 0
  - call: &strings
      - mbsrtowcs(dst, src, n, state)
      - wcsrtombs(dst, src, n, state)
      - mbsnrtowcs(dst, src, limit, n, state)
      - wcsnrtombs(dst, src, limit, n, state)
    requires: src != null
    changes: [src, state]
    writes:
      dst: "known(dst == null) ? 0 : n * sizeof(*dst)"
    ensures: errno >= 0

propagators:
  - {call: *integers, from: s, to: return}
  - {call: *reals, from: s, to: return}
  - {call: [btowc(c), wctob(c)], from: c, to: return}
  - {call: *characters, from: src, to: dst}
  - {call: *strings, from: src, to: dst}
  - call: wcsxfrm(dst, src, n)
    from: src
    to: dst
    overwrite: true

resources:
  - id: memory
    acquire:
      - call: wcsdup(s)
        value: return
        when: return != null
        kind: malloc
