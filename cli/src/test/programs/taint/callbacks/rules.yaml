sources:
  - call: [wire_text, wire_chars, wire_int]
    to: return
propagators:
  - call: [Query::Query(text), Statement::Statement(text)]
    from: text
    to: this
sinks:
  - id: run
    call: [run(value), run_chars(value), run_number(value)]
    at: value
  - id: run
    call: [Query::execute(), Statement::execute()]
    at: this
