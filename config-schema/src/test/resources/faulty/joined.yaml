sinks:
  - {id: a, call: first(x), at: x, cwe: 78}
  - {id: a, call: second(x), at: x, cwe: 78}
  - {id: a, call: third(x), at: x, cwe: 79} # error: "joined.yaml:2"
resources:
  - id: db
    states: [idle, busy]
    release: {call: db_close(c), value: return} # error: "argument"
    transitions:
      - {call: db_begin(c), value: c, from: idel, to: busy} # error: "did you mean 'idle'?"
  - id: lock # warning: "nothing releases"
    acquire: {call: take(m), value: m, to: held} # error: "'states'"
