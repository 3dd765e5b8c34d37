sinks:
  - id: a
   call: run(x) # error: "indentation"
