include: ./base.yaml
sources:
  - call: packet_read(conn, buf, size)
    to: [buf, return]
    label: network
  - {call: wire_int, to: return}
summaries:
  - call: set_gain(gain)
    requires: gain in 0..10
  - call: packet_read(conn, buf, size)
    requires:
      - conn != null
      - size in 1..65535
    writes:
      buf: size
    cases:
      - ensures: return in 0..size
      - ensures: return == -1 && errno != 0
        note: Assuming that 'packet_read' fails
  - call: checksum(data, size)
    reads: {data: size}
    pure: true
  - call: stamp(buf, size)
    writes: {buf: size}
  - call: set_mode(mode)
    requires: mode in 0..1
  - call: set_speed(speed)
    requires:
      - check: speed in 0..9
        id: bad-speed
        message: No such speed
        cwe: 1284
        note: Assuming a known speed
  - call: sign_of(x)
    cases:
      - {when: x < 0, ensures: return == -1, note: Assuming a negative number}
      - {when: x == 0, ensures: return == 0, note: Assuming zero}
      - {when: x > 0, ensures: return == 1}
  - call: percent()
    ensures: return in 0..100
  - call: lookup(key)
    ensures: return == null || bytes(return) == 8
  - call: find_user(id)
    cases:
      - ensures: return != null
      - {ensures: return == null, note: Assuming there is no such user}
  - call: width_of(font)
    pure: true
  - call: die(message)
    noreturn: true
  - call: commit()
    must-use: true
  - call: own_zero()
    ensures: return == 5
  - call: get_size(out)
    writes: {out: 4}
    ensures: out[0] in 1..8
  - call: abs(x)
    requires: x != 13
