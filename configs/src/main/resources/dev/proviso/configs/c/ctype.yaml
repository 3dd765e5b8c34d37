# <ctype.h>
#
# The standard allows an unsigned char or EOF. glibc's tables also cover a negative plain char, so a value that is
# known to come from one is no finding. What a byte outside ASCII is depends on the locale: it fits both cases.
defaults:
  mode: c-library

summaries:
  - call: isalnum(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in '0'..'9' || c in 'A'..'Z' || c in 'a'..'z' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is a letter or a digit
      - when: c < '0' || c in ':'..'@' || c in '['..'`' || c > 'z'
        ensures: return == 0
        note: Assuming the character is neither a letter nor a digit
  - call: isalpha(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in 'A'..'Z' || c in 'a'..'z' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is a letter
      - when: c < 'A' || c in '['..'`' || c > 'z'
        ensures: return == 0
        note: Assuming the character is not a letter
  - call: isblank(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c == 9 || c == ' ' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is a space or a tab
      - when: c != 9 && c != ' '
        ensures: return == 0
        note: Assuming the character is neither a space nor a tab
  - call: iscntrl(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in 0..31 || c >= 127 || c < -1
        ensures: return != 0
        note: Assuming the character is a control character
      - when: c < 0 || c in ' '..'~' || c > 127
        ensures: return == 0
        note: Assuming the character is not a control character
  - call: isdigit(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in '0'..'9'
        ensures: return != 0
        note: Assuming the character is a digit
      - when: c < '0' || c > '9'
        ensures: return == 0
        note: Assuming the character is not a digit
  - call: isgraph(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in '!'..'~' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is visible
      - when: c < '!' || c > '~'
        ensures: return == 0
        note: Assuming the character is not visible
  - call: islower(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in 'a'..'z' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is a lower-case letter
      - when: c < 'a' || c > 'z'
        ensures: return == 0
        note: Assuming the character is not a lower-case letter
  - call: isprint(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in ' '..'~' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is printable
      - when: c < ' ' || c > '~'
        ensures: return == 0
        note: Assuming the character is not printable
  - call: ispunct(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in '!'..'/' || c in ':'..'@' || c in '['..'`' || c in '{'..'~' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is punctuation
      - when: c < '!' || c in '0'..'9' || c in 'A'..'Z' || c in 'a'..'z' || c > '~'
        ensures: return == 0
        note: Assuming the character is not punctuation
  - call: isspace(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in 9..13 || c == ' ' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is white space
      - when: c < 9 || c in 14..31 || c > ' '
        ensures: return == 0
        note: Assuming the character is not white space
  - call: isupper(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in 'A'..'Z' || c > 127 || c < -1
        ensures: return != 0
        note: Assuming the character is an upper-case letter
      - when: c < 'A' || c > 'Z'
        ensures: return == 0
        note: Assuming the character is not an upper-case letter
  - call: isxdigit(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: c in '0'..'9' || c in 'A'..'F' || c in 'a'..'f'
        ensures: return != 0
        note: Assuming the character is a hexadecimal digit
      - when: c < '0' || c in ':'..'@' || c in 'G'..'`' || c > 'f'
        ensures: return == 0
        note: Assuming the character is not a hexadecimal digit
  - call: isascii(c)
    pure: true
    cases:
      - when: c in 0..127
        ensures: return != 0
        note: Assuming the character is ASCII
      - when: c < 0 || c > 127
        ensures: return == 0
        note: Assuming the character is not ASCII

  # Callers use the result as an index, so it is negative only where the argument may be.
  - call: tolower(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: known(c in 'A'..'Z')
        ensures: return == c + 32
      - when: known(c in -1..'@' || c in '['..127)
        ensures: return == c
      - when: "!known(c in 'A'..'Z') && !known(c in -1..'@' || c in '['..127)"
        ensures: &mapped
          - "return in (known(c >= 0) ? 0 : -1)..255"
          - (c == 0 && return == 0) || (c != 0 && return != 0)
  - call: toupper(c)
    pure: true
    requires: known(c in -128..255) || c in -1..255
    cases:
      - when: known(c in 'a'..'z')
        ensures: return == c - 32
      - when: known(c in -1..'`' || c in '{'..127)
        ensures: return == c
      - when: "!known(c in 'a'..'z') && !known(c in -1..'`' || c in '{'..127)"
        ensures: *mapped
  - call: toascii(c)
    pure: true
    ensures: return == (c & 127)

  # glibc's macros index the tables that these return.
  - call: [__ctype_b_loc(), __ctype_tolower_loc(), __ctype_toupper_loc()]
    pure: true
    ensures: return != null

propagators:
  - call: [tolower(c), toupper(c), toascii(c)]
    from: c
    to: return
