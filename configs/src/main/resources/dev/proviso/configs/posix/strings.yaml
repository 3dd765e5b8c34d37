# <strings.h>
defaults:
  mode: c-library

summaries:
  - call: strcasecmp(a, b)
    pure: true
    strings: [a, b]
    ensures:
      - return == strncasecmp(a, b, strlen(a) + 1)
      - return != 0 || strlen(a) == strlen(b)
  - call: strncasecmp(a, b, n)
    pure: true
    requires:
      - n == 0 || a != null
      - n == 0 || b != null
    ensures:
      - return == strncasecmp(a, b, n)
      - return != 0 || min(strlen(a), n) == min(strlen(b), n)
  - call: bcmp(a, b, n)
    pure: true
    reads: {a: n, b: n}
    ensures: return == memcmp(a, b, n)
  - call: bcopy(src, dst, n)
    copies: {from: src, to: dst, count: n}
  - call: bzero(dst, n)
    fills: {to: dst, value: 0, count: n}
  - call:
      - index(s, c)
      - rindex(s, c)
    strings: s
    ensures: return == null || within(return, s)
  - call: [ffs(n), ffsl(n), ffsll(n)]
    pure: true
    ensures: return in 0..8 * sizeof(n) && (return == 0) == (n == 0)

filters:
  - {call: "strcasecmp(a, b)", clean: a, when: return == 0 && !untrusted(b)}
  - {call: "strcasecmp(a, b)", clean: b, when: return == 0 && !untrusted(a)}
