sources:
  - {call: wire_text, to: return}
sinks:
  - {id: run, call: run(text), at: text}
