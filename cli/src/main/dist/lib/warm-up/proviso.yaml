sources:
  - call: request_field(name)
    to: return
sinks:
  - id: sql-injection
    call: run_query(text)
    at: text
