labels: [secret] # error: "hostile: false"
project: {fail-on: fatal} # error: "note, warning, error, never"
checks:
  - {id: a, exclude: "[a"} # error: "not a glob"
sources:
  - field: uart.count # error: "did you mean 'uart::count'?"
  - field: count # error: "with its type"
  - field: uart::count
    to: return # error: "no 'to'"
  - field: host::grab(size) # error: "through"
  - macro: {pattern: REG_.*} # error: "one plain name"
    to: return
  - call: link_set(link, handler)
    callback: handlr(text) # error: "did you mean 'handler'?"
    to: text
  - call: link_set(link, handler)
    callback: handler(text)
    to: link # error: "unknown value"
  - entry: {through: "host::ask"} # error: "only under 'call'"
    to: arg0
sinks:
  - {id: a, use: loop} # error: "loop-bound"
  - {id: a, use: index, at: value} # error: "no 'at'"
  - {id: a, use: index, unless: valeu < 9} # error: "did you mean 'value'?"
  - {id: a, macro: POKE(v)} # error: "needs 'at'"
bans:
  - {id: a} # error: "'call' or 'macro'"
  - {id: a, call: nap, within: timer_irq} # error: "did you mean 'below'?"
summaries:
  - {call: commit(slot), must-check: true} # error: "return == 0"
  - {call: lock(), ensures: $depth == old($depth) + 1} # error: "under 'sets'"
  - {call: run(a), requires: last(a) == null} # error: "last(varargs)"
  - call: run(a)
    ensures: # warning: "no value"
invariants:
  - {type: struct reader, holds: this->left > 0} # error: "did you mean 'reader'?"
  - {type: reader, holds: bytes(next) == left} # error: "this->next"
  - {type: reader, holds: left > 0} # error: "through 'this'"
  - {entry: parse(a), holds: return > 0} # error: "ensures"
resources:
  - id: lock
    leaks: sometimes # error: "unbalanced"
    states: [unlocked, locked]
    held: lokced # error: "did you mean 'locked'?"
    ref: {call: hold(a), value: a} # error: "did you mean 'retain'?"
    transitions:
      - {field: "table::rows", value: lock, from: locked} # error: "this->lock"
      - {variable: rows, value: rows_lock, from: locked} # error: "::rows_lock"
      - {call: grow(a), value: a, proven: true} # error: "needs 'from'"
loans:
  - id: stale
    lend: {call: text(a), value: return} # error: "'owner' or 'from'"
    hold: {call: "bind(a, b)", value: b, owner: a} # error: "did you mean 'holder'?"
