# <wctype.h>
defaults:
  mode: c-library

summaries:
  - call: iswdigit(c)
    pure: true
    cases:
      - when: c in '0'..'9'
        ensures: return != 0
        note: Assuming the character is a digit
      - when: c < '0' || c > '9'
        ensures: return == 0
        note: Assuming the character is not a digit
  - call: [
      iswalnum(c), iswalpha(c), iswblank(c), iswgraph(c), iswlower(c), iswprint(c), iswpunct(c),
      iswspace(c), iswupper(c), iswxdigit(c)]
    pure: true
    ensures: c != 0 || return == 0
  # The terminator is a control character.
  - call: iswcntrl(c)
    pure: true
  - call:
      - towlower(c)
      - towupper(c)
      - towctrans(c, mapping)
      - iswctype(c, class)
    pure: true
  - call: [wctype(name), wctrans(name)]
    strings: name

propagators:
  - call:
      - towlower(c)
      - towupper(c)
      - towctrans(c, mapping)
    from: c
    to: return
