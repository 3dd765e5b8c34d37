sources:
  - {call: wire_int, to: return}
  - {call: wire_text, to: return}
  - {call: "net_read(buf, size)", to: [buf, return]}
summaries:
  - call: parse(text, out)
    requires: text != null
  - call: describe(path, info)
    must-use: true
  - call: push(stack)
    requires: stack->depth < stack->limit
    ensures: stack->depth == old(stack->depth) + 1
  - call: pop(stack)
    requires: stack->depth > 0
    ensures: stack->depth == old(stack->depth) - 1
  - call: depth_of(stack)
    ensures: return == stack->depth
  - call: reserve(stack, count)
    ensures: count <= stack->limit
  - call: get_name(name)
    ensures: strlen(name) == 12
  - call: get_short_name(name, size)
    ensures: strlen(name) < size
  - call: get_block(out, size)
    cases:
      - ensures: return == 0 && out[0] != null && bytes(out[0]) == size
      - ensures: return == -1
  - call: load_file(size)
    ensures: return != null && bytes(return) == size[0]
  - call: new_packet(size)
    ensures: return != null && return->size == size && bytes(return->data) == size
  - call: at_least(size)
    ensures: return != null && bytes(return) >= size
  - call: next_line(buf, size)
    writes: {buf: size}
    ensures: return == null || (return == buf && strlen(buf) < size)
  - call: skip_word(text, rest)
    ensures: within(rest[0], text)
  - call: count_it()
    ensures: calls == old(calls) + 1
  - call: conn_open(conn)
    requires: conn->state == CLOSED
    cases:
      - ensures: return == 0 && conn->state == OPEN
      - ensures: return == -1 && conn->state == old(conn->state)
        note: Assuming that opening fails
  - call: conn_send(conn)
    requires: conn->state == OPEN
  - call: conn_try(conn)
    cases:
      - ensures: return == 0 && conn->state == OPEN
      - ensures: return == -1
  - call: net_read(buf, size)
    writes: {buf: size}
    ensures: return in -1..size
  - call: area(width, height)
    requires: width * height <= 4096
  - call: window(low, value, high)
    requires: value in low..high
  - call: set_name(name)
    requires: strlen(name) in 1..8
  - call: fill(buf, count)
    requires: bytes(buf) >= count * 4
  - call: my_strlen(s)
    pure: true
    ensures: return == strlen(s)
  - call: my_strcpy(to, from)
    requires: [bytes(to) > strlen(from), "disjoint(to, from)"]
    ensures: return == to && strlen(to) == strlen(from)
  - call: my_strcat(to, from)
    requires: bytes(to) > strlen(to) + strlen(from)
    ensures: strlen(to) == old(strlen(to)) + strlen(from)
  - call: my_dup(s)
    ensures: return != null && strlen(return) == strlen(s) && bytes(return) == strlen(s) + 1
  - call: my_find(s, c)
    cases:
      - ensures: return == null
      - ensures: within(return, s)
  - call: my_zero(buf, size)
    writes: {buf: size}
    ensures: buf[0] == 0
  - call: divide(a, b)
    requires: b != 0
    ensures: return == a / b
  - call: is_small(x)
    ensures: return == (x < 8)
  - call: is_tiny(x)
    ensures: "return == 0 || x in 0..3"
  - call: pick(x)
    ensures: "return == (x > 0 ? 8 : 0)"
  - call: at(table, index)
    requires: index < table->count
  - call: plain(p)
    requires: p
  - call: swap(a, b)
    ensures: a[0] == old(b[0]) && b[0] == old(a[0])
  - call: maybe()
    ensures: return == null || return->depth in 0..3
