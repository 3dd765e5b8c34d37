version: 1
sources:
  - to: return # error: "'call' or 'entry'"
  - call: get() # error: "needs 'to'"
  - entry: handle(msg)
    to: return # error: "did you mean 'call'?"
  - variable: input
    to: return # error: "no 'to'"
  - get() # error: "mapping"
  - call: get
    to: buffer # error: "name the parameters"
  - call: get(a)
    to: varargs # error: "'...'"
  - call: get(a)
    mode: function
    to: this # error: "method"
sinks:
  - id: a
    call: run(x)
    to: x # error: "did you mean 'at'?"
    when: x > 0 # error: "unless"
    cwe: high # error: "number"
  - id: a
    call: run(x)
    at: return # error: "before the call"
    labels: a
    ignore-labels: b # error: "keep one"
    filters: [] # error: "top of the file"
summaries:
  - call: put(buf, size)
    pure: maybe # error: "true or false"
    reads: buf # error: "buf: size"
    format: {print: buf, input: size} # error: "scan"
    allocates: {content: zeroed} # error: "zero"
    copies: {from: buf, to: buf} # error: "count"
    sets: {buf + 1: 0} # error: "assigned"
    requires:
      - check: size > 0
        cwe: 20 # warning: "'id'"
  - call: put(buf, size)
    pure: true
    writes: {buf: size} # error: "pure"
constants:
  LIMIT: many # error: "no whole number"
  return: 1 # error: "name"
include: builtin:posics # error: "no such pack"
---
version: 2 # error: "version 1"
