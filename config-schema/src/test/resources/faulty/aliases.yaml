x-common: &common {at: x}
sinks:
  - <<: *comon # error: "did you mean '*common'?"
    id: a
    call: run(x)
    at: x
  - <<: text # error: "merges"
    id: a
    call: run(x)
    at: x
