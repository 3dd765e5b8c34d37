sinks:
  - id: a
    call:run(x) # error: "space after 'call:'"
    at: x
