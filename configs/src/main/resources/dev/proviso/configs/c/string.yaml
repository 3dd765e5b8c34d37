# <string.h>
defaults:
  mode: c-library

summaries:
  # Copies and fills
  - call: memcpy(dst, src, n)
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: n}
    ensures: return == dst
  - call: mempcpy(dst, src, n)
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: n}
    ensures: return == dst + n
  - call: memmove(dst, src, n)
    copies: {from: src, to: dst, count: n}
    ensures: return == dst
  # It stops after the first match. In known text that may come early, so nothing is held against the call.
  - call: memccpy(dst, src, c, n)
    requires: n == 0 || src != null
    cases:
      - when: known(c == 0) && min(strlen(src), n) < n
        copies: {from: src, to: dst, count: "min(strlen(src), n) + 1"}
        ensures: return == dst + old(min(strlen(src), n)) + 1 && strlen(dst) == old(min(strlen(src), n))
      - when: known(c == 0) && min(strlen(src), n) == n
        writes: {dst: n}
        ensures: return == null
        note: Assuming that the string is too long for the buffer
      - when: "!known(c == 0)"
        writes:
          dst: 'matches(src, "") ? min(n, bytes(dst)) : n'
        ensures: return == null || within(return, dst)
  - call: memset(dst, c, n)
    fills: {to: dst, value: c, count: n}
    ensures: return == dst
  - call: explicit_bzero(dst, n)
    fills: {to: dst, value: 0, count: n}

  - call: strcpy(dst, src)
    strings: src
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: strlen(src) + 1}
    ensures: return == dst
  - call: stpcpy(dst, src)
    strings: src
    requires: disjoint(dst, src)
    copies: {from: src, to: dst, count: strlen(src) + 1}
    ensures: return == dst + old(strlen(src))
  - call: strcat(dst, src)
    strings: [dst, src]
    requires: disjoint(dst, src)
    copies: {from: src, to: dst + strlen(dst), count: strlen(src) + 1}
    ensures: return == dst && strlen(dst) == old(strlen(dst)) + old(strlen(src))

  # These two pad to n bytes, add no terminator to a source that is too long, and need none in it.
  # The copy stands in a case so that it follows the fill.
  - call: strncpy(dst, src, n)
    requires: disjoint(dst, src)
    reads: &taken
      src: min(min(strlen(src), n) + 1, n)
    fills: {to: dst, value: 0, count: n}
    ensures: return == dst
    cases: &padded
      - copies:
          from: src
          to: dst
          count: min(min(strlen(src), n) + 1, n)
  - call: stpncpy(dst, src, n)
    requires: disjoint(dst, src)
    reads: *taken
    fills: {to: dst, value: 0, count: n}
    ensures: return == dst + old(min(strlen(src), n))
    cases: *padded

  # n limits what is taken from src, not the size of dst, and the terminator comes on top.
  - call: strncat(dst, src, n)
    strings: dst
    requires: disjoint(dst, src)
    copies:
      from: src
      to: dst + strlen(dst)
      count: min(strlen(src), n)
    fills:
      to: dst + strlen(dst) + min(strlen(src), n)
      value: 0
      count: 1
    ensures: return == dst && strlen(dst) == old(strlen(dst) + min(strlen(src), n))

  # `known` decides between the cases, so neither forks the path.
  - call: strlcpy(dst, src, size)
    strings: src
    writes: {dst: size}
    ensures: return == old(strlen(src))
    cases:
      - when: known(size == 0)
      - when: "!known(size == 0)"
        ensures: strlen(dst) == min(old(strlen(src)), size - 1)
  - call: strlcat(dst, src, size)
    strings: [dst, src]
    requires: size <= bytes(dst)
    changes: dst
    ensures: return >= old(strlen(src))
  - call: strxfrm(dst, src, n)
    strings: src
    writes: {dst: n}

  - call: strdup(s)
    strings: s
    allocates: {bytes: strlen(s) + 1}
    copies: {from: s, to: return, count: strlen(s) + 1}
    ensures: return != null || errno > 0
  - call: strndup(s, n)
    requires: s != null
    allocates:
      bytes: min(strlen(s), n) + 1
    ensures: strlen(return) == min(strlen(s), n) && (return != null || errno > 0)

  # Lengths
  - call: strlen(s)
    strings: s
    ensures: return == strlen(s)
  - call: strnlen(s, n)
    requires: n == 0 || s != null
    ensures:
      - return == min(strlen(s), n)
      - return == n || min(strlen(s), bytes(s)) < n
  - call:
      - strspn(s, set)
      - strcspn(s, set)
    pure: true
    strings: [s, set]
    ensures: return in 0..strlen(s)

  # Comparisons. The order has a value only where the bytes are known.
  - call: memcmp(a, b, n)
    pure: true
    reads: {a: n, b: n}
    ensures: return == memcmp(a, b, n)
  - call: strcmp(a, b)
    pure: true
    strings: [a, b]
    ensures:
      - return == strncmp(a, b, strlen(a) + 1)
      - return != 0 || strlen(a) == strlen(b)
  - call:
      - strcoll(a, b)
      - strverscmp(a, b)
    pure: true
    strings: [a, b]
  # It stops at a terminator or a difference, so n may exceed both buffers.
  - call: strncmp(a, b, n)
    pure: true
    requires:
      - n == 0 || a != null
      - n == 0 || b != null
    ensures:
      - return == strncmp(a, b, n)
      - return != 0 || min(strlen(a), n) == min(strlen(b), n)

  # Searches. The caller often knows that the search succeeds, so there is no case in which it fails.
  - call:
      - strchr(s, c)
      - strrchr(s, c)
    strings: s
    ensures:
      - return == null || within(return, s)
      - "!known(c in 0..127) || return == null || return[0] == c"
      - "!known(c == 0) || return != null"
  - call: strchrnul(s, c)
    strings: s
    ensures: within(return, s)
  - call:
      - strstr(s, part)
      - strcasestr(s, part)
    strings: [s, part]
    ensures: return == null || (within(return, s) && return - s + strlen(part) <= strlen(s))
  - call: strpbrk(s, set)
    strings: [s, set]
    ensures: return == null || (within(return, s) && return - s < strlen(s))
  # It stops at the first match, which in known text may come before the buffer ends.
  - call: memchr(s, c, n)
    reads:
      s: 'matches(s, "") ? min(n, bytes(s)) : n'
    ensures: &found
      - return == null || (within(return, s) && return - s < n)
      - "!known(c == 0) || return == null || min(strlen(s), bytes(s)) < n"
  - call: memrchr(s, c, n)
    reads: {s: n}
    ensures: *found
  - call: rawmemchr(s, c)
    requires: s != null
    ensures: within(return, s)
  - call: memmem(s, n, part, length)
    reads: {s: n, part: length}
    ensures: return == null || (within(return, s) && return - s + length <= n)

  # Tokens. A null string goes on where the last call stopped.
  # strtok keeps that place for the whole thread, so its ghost field lies beside errno.
  - call: strtok(s, separators)
    strings: separators
    cases:
      - when: known(s == null)
        ensures:
          - return == null || within(return, (&errno + 1)->$tokens)
          - return == null || strlen(return) <= (&errno + 1)->$length
      - when: "!known(s == null)"
        writes: {s: strlen(s)}
        sets: {(&errno + 1)->$tokens: s, (&errno + 1)->$length: strlen(s)}
        ensures: return == null || (within(return, s) && strlen(return) <= old(strlen(s)))
  - call: strtok_r(s, separators, rest)
    strings: separators
    requires: rest != null
    cases:
      - when: known(s == null)
        sets: {"rest[0]": "rest[0] + unknown()", rest->$length: rest->$length}
        ensures: return == null || (within(return, old(rest[0])) && strlen(return) <= rest->$length)
      - when: "!known(s == null)"
        writes: {s: strlen(s)}
        sets: {"rest[0]": s + unknown(), rest->$length: strlen(s)}
        ensures: return == null || (within(return, s) && strlen(return) <= rest->$length)
  - call: strsep(rest, separators)
    strings: separators
    requires:
      - rest != null
      - check: "!literal(rest[0])"
        message: The string is cut in place, so it must not be a string literal
    changes: rest[0]
    sets: {"rest[0]": unknown()}
    ensures: return == old(rest[0])

  # Messages
  - call: [strerror(number), strsignal(number)]
    ensures: return != null
  # The result is a number in POSIX and a pointer in GNU, so nothing is said of it.
  - call: strerror_r(number, buf, size)
    writes: {buf: size}

propagators:
  - call: memccpy(dst, src, c, n)
    from: src
    to: dst
    when: "!known(c == 0) || return == null"
    overwrite: true
  - call:
      - strlcpy(dst, src, size)
      - strxfrm(dst, src, n)
    from: src
    to: dst
    overwrite: true
  - call: strlcat(dst, src, size)
    from: src
    to: dst
  - call:
      - strndup(s, n)
      - strspn(s, set)
      - strcspn(s, set)
    from: s
    to: return
  - call:
      - strtok(s, separators)
      - strtok_r(s, separators, rest)
    from: s
    to: s
  - call: strsep(rest, separators)
    from: return
    to: rest[0]

resources:
  - id: memory
    acquire:
      - call:
          - strdup(s)
          - strndup(s, n)
        value: return
        when: return != null
        kind: malloc
