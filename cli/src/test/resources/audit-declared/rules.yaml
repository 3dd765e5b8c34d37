sources:
  - field: uart_t::count
  - field: uart::cuont # error: "did you mean 'count'?"
  - field: urat::count # error: "did you mean 'uart::count'?"
  - {macro: PEEK(address), to: return}
  - {macro: "PEEK(a, b)", to: return} # error: "takes 1 argument, not 2"
  - {macro: bus_put, to: arg0} # error: "write 'call' for 'macro'"
  - {call: {through: "uart::ask(question)"}, to: return}
  - {call: {through: "uart::ask(a, b)"}, to: return} # error: "takes 1 argument, not 2"
  - {call: {through: "uart::count()"}, to: return} # error: "no pointer to a function"
  - {call: {through: "hook()"}, to: return} # error: "TYPE::hook"
sinks:
  - {id: raw, call: SEND(v), at: v} # error: "expands to 'bus_put(v, 0)'"
  - {id: raw, variable: divider}
  - {id: raw, variable: divder} # error: "did you mean 'divider'?"
  - {id: raw, use: index, unless: value < LIMT} # error: "unknown constant 'LIMT'"
propagators:
  - {call: use(uart), from: uart, to: return, clean-for: rwa} # error: "did you mean 'raw'?"
bans:
  - {id: banned, call: gets}
  - {id: banned, call: nap_sm} # error: "did you mean 'nap_ms'?"
  - {id: banned, call: nap_ms, below: {pattern: .*_isr}} # error: "matches nothing"
invariants:
  - {type: uart, holds: this->count < 9}
  - {type: uart, holds: this->cont < 9} # error: "did you mean 'count'?"
  - {type: reader, holds: this->left < 9} # error: "no type of that name"
  - {entry: nap_ms(time), holds: time > 0} # error: "has no body"
resources:
  - id: mutex
    transitions:
      - {field: "uart::count", value: this->lokc, from: locked} # error: "did you mean 'lock'?"
loans:
  - id: stale
    lend: {call: nap_ms(time), value: return, owner: time} # error: "returns void"
