sources:
  - call: [wire_text, wire_int, wire_chars]
    to: return
  - call: wire_request()
    to: return
filters:
  - call: is_word(text)
    clean: text
    when: return
  - call: strip(text)
    clean: text
sinks:
  - id: run
    call: [run(value), run_all(value), run_view(value), run_number(value)]
    at: value
