sources:
  - {call: wire_int, to: return}
  - {call: wire_text, to: return}
  - call: get_length(out)
    to: out
summaries:
  - call: get_handle(out)
    cases:
      - ensures: return == 0 && out[0] != null
      - ensures: return == -1 && out[0] == null
  - call: get_info(info)
    ensures: info->count in 1..4
  - call: terminate(buf, size)
    writes: {buf: size}
    ensures: strlen(buf) < size
  - call: make_buffer(size)
    ensures: [return != null, bytes(return) == size]
  - call: make_name()
    ensures: return != null && strlen(return) == 12
  - call: smaller(a, b)
    ensures: return <= a && return <= b
  - call: pass(p)
    ensures: return == p
  - call: text_size(text)
    ensures: return == strlen(text) + 1
  - call: clamp(value, low, high)
    cases:
      - {when: value < low, ensures: return == low}
      - {when: value > high, ensures: return == high}
      - {when: value in low..high, ensures: return == value}
  - call: valid_index(index, count)
    cases:
      - {when: index in 0..count - 1, ensures: return == 1}
      - {when: index < 0 || index >= count, ensures: return == 0}
  - call: check(condition)
    ensures: condition != 0
  - call: only_negative(x)
    cases:
      - {when: x < 0, ensures: return == 0}
  - call: copy_items(to, from, count, size)
    reads: {from: count * size}
    writes: {to: count * size}
  - call: copy_text(to, from)
    writes: {to: strlen(from) + 1}
  - call: receive_into(buf, size)
    writes: {buf: "size[0]"}
  - call: send_message(message)
    reads: {message->data: message->size}
  - call: optional_out(out, size)
    requires: out == null || bytes(out) >= size
  - call: set_ratio(ratio)
    requires: ratio in 0..1
  - call: set_byte(value)
    requires: value in 0..200
  - call: set_big(value)
    requires: value <= 0xFFFFFFFFFFFFFFF0
  - call: set_flag(flag)
    requires: flag == true
  - call: log_at(level, format, ...)
    requires: [level in 0..7, format != null]
  - call: need_text(text)
    requires: text != null
  - call: make_range()
    ensures: return.low < return.high
  - call: two(a, b)
    requires: [a > 0, b > 0]
