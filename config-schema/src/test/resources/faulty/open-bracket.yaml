sinks:
  - id: a
    at: [x, y # error: "not closed"
    call: run(x, y)
