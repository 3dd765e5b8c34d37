sources:
  - call: {pattern: "wire_(text|word)"}
    to: return
sinks:
  - id: raw
    message: Untrusted text is used raw
    call:
      - store(text)
      - store_at(slot, text)
      - store_all(count, text, ...)
    at: text
  - id: raw
    call: {name: emit, args: 2}
    at: arg1
  - id: raw
    call: {name: trace, params: 1}
    at: arg1
  - id: raw
    call: record(level, format, ...)
    at: varargs
  - id: raw
    call: {name: puts, system-header: true}
    at: arg0
  - id: raw
    call: {name: announce, system-header: true}
    at: arg0
  - id: raw
    call: {pattern: "send_.*", args: 1}
    at: arg0
