sources:
  - call: [wire_text, wire_int, wire_real]
    to: return
  - call: wire_fill(buf, size)
    to: buf
sinks:
  - id: run
    call: [run(value), run_number(value), run_real(value)]
    at: value
