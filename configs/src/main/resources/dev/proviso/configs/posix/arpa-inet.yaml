# <arpa/inet.h>
defaults:
  mode: c-library

summaries:
  - call: [inet_addr(text), inet_network(text)]
    pure: true
    strings: text
  - call: inet_aton(text, out)
    strings: text
    changes: out
    ensures: return in 0..1
  - call: inet_pton(family, text, out)
    strings: text
    cases:
      - writes:
          out: "known(family == AF_INET6) ? 16 : 4"
        ensures: return == 1
      # -1 is for a family that it does not know.
      - when: used(return)
        ensures: "return in (known(family == AF_INET) || known(family == AF_INET6) ? 0 : -1)..0 && errno >= 0"
        note: Assuming that the text is no address
  # An address in print is digits and punctuation, harmless in a command or a path, so no taint comes through.
  - call: inet_ntoa(address)
    ensures: return != null && strlen(return) < 16
  - call: inet_ntop(family, address, buf, size)
    requires: address != null
    writes: {buf: size}
    ensures:
      - return == null || within(return, buf)
      - strlen(buf) < min(max(size, 1), 46)
      - return != null || errno > 0

propagators:
  - call: [inet_addr(text), inet_network(text)]
    from: text
    to: return
  - call:
      - inet_aton(text, out)
      - inet_pton(family, text, out)
    from: text
    to: out

# Text that parses as an address holds nothing else. inet_aton does not say that much: it stops at a space.
filters:
  - call: inet_pton(family, text, out)
    clean: text
    when: return == 1
