sources:
  - {entry: "parse(p, n)", to: [p, n]}
  - {call: rd(), to: return}
invariants:
  - {entry: "parse(p, n)", holds: bytes(p) == n}
  - {type: cur, holds: bytes(this->p) == this->end - this->p}
  - {type: vec, holds: [bytes(this->items) == this->cap * sizeof(*this->items), this->len <= this->cap]}
sinks:
  - {id: idx, use: index, unless: value < 16}
  - {id: loop, use: loop-bound}
bans:
  - {id: deep, call: nap, below: isr}
  - {id: mac, macro: DEBUG_ONLY(x)}
