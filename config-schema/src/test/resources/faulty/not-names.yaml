sinks:
  - id: true # error: "quotes"
    call: null # error: "quotes"
    at: arg0
  - id: a
    call: run(null) # error: "another name"
    at: x
  - id: a b # error: "one word"
    call: run(x)
    at: # error: "no value"
    labels: stdin, network # error: "list"
  - id: a
    call: run(x)
    at: 0 # error: "arg0"
  - id: a
    call: run(x)
    at: [] # error: "empty"
