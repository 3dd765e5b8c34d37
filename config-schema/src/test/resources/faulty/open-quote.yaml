sinks:
  - id: a
    call: 'run(x) # error: "never closed"
    at: x
