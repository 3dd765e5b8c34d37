# Byte order: <arpa/inet.h>, and the functions behind the macros of <byteswap.h> and <endian.h>.
defaults:
  mode: c-library

summaries:
  # The result is in no relation to the argument: one would pass for a bound that the code had tested.
  - call: &swaps [htons(n), htonl(n), ntohs(n), ntohl(n), __bswap_16(n), __bswap_32(n), __bswap_64(n)]
    pure: true
    ensures:
      - "!known(n == 0) || return == 0"
      - "!known(n != 0) || return != 0"

propagators:
  - {call: *swaps, from: n, to: return}
