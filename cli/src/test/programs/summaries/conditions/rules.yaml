constants:
  SLOTS: 4
  FALLBACK: 10
sources:
  - {call: wire_int, to: return}
  - {call: wire_size, to: return}
  - {call: wire_text, to: return}
summaries:
  - call: pick(slot)
    requires: slot in 0..SLOTS - 1
  - call: retry(times)
    requires: times <= FALLBACK
  - call: set_colour(colour)
    requires: colour == RED || colour == GREEN || colour == BLUE
  - call: put_char(c)
    requires: c == EOF || c in 0..255
  - call: slice(offset, length, total)
    requires: offset + length <= total
  - call: area(width, height)
    requires: width * height <= 4096
  - call: align(size)
    requires: size % 8 == 0
  - call: create(flags, mode)
    requires: (flags & O_CREAT) == 0 || mode != 0
  - call: window(low, value, high)
    requires: value in low..high
  - call: fill(buf, count)
    requires: bytes(buf) >= count * 4
  - call: set_name(name)
    requires: strlen(name) in 1..8
  - call: blend(to, from, count)
    reads: {from: count}
    writes: {to: count}
    requires: disjoint(to, from)
  - call: seek_in(cursor, text)
    requires: within(cursor, text)
  - call: find_blank(text)
    cases:
      - ensures: return == null
      - ensures: within(return, text)
  - call: push(stack)
    requires: stack->depth < 2
    ensures: stack->depth == old(stack->depth) + 1
  - call: configure(options)
    requires: options.speed > 0 && options.limits.high >= options.limits.low
  - call: flush(channel)
    cases:
      - ensures: return == 0 && errno == old(errno)
      - ensures: return == -1 && errno == EAGAIN
  - call: set_letter(letter)
    requires: letter in 'a'..'z'
  - call: set_mask(mask)
    requires: "!(mask & ~0x0f) && mask < 1 << 3"
