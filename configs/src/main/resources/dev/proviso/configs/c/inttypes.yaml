# <inttypes.h>
defaults:
  mode: c-library

summaries:
  - call: &conversions
      - strtoimax(s, end, base)
      - strtoumax(s, end, base)
      - wcstoimax(s, end, base)
      - wcstoumax(s, end, base)
    strings: s
    requires: base == 0 || base in 2..36
    ensures: within(end[0], s) && errno >= 0
  - call: imaxabs(n)
    pure: true
    ensures: return == max(n, -n)
  - call: imaxdiv(dividend, divisor)
    requires:
      - check: divisor != 0
        id: division-by-zero

propagators:
  - call: *conversions
    from: s
    to: return
  - call: imaxabs(n)
    from: n
    to: return
  - call: imaxdiv(dividend, divisor)
    from: [dividend, divisor]
    to: return
