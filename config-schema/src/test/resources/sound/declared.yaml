shared: true
project: {sources: [src], flags: -Iinclude, exclude: vendor, baseline: known.sarif, fail-on: warning, confidence: high}
labels:
  secret: {hostile: false}
libraries: {name: rows, pack: "builtin:rows", headers: [rows.h]}
checks:
  - {id: banned, only: [drivers], exclude: boot_*.c}
sources:
  - {field: "uart::count", label: secret}
  - {macro: PEEK(a), to: return}
  - {call: "link_set(a, b)", callback: b(a), to: a, when: a == 1}
  - {call: {through: "host::ask(a)"}, to: return}
propagators:
  - {call: "quote(a, ...)", from: 'printed(a, "%Q$")', to: return, clean-for: raw}
filters:
  - {macro: CLAMP(a), clean: return}
sinks:
  - {id: raw, field: "uart::divider", unless: value < 9}
  - {id: raw, variable: divider}
  - {id: raw, macro: POKE(a), at: a}
  - {id: raw, use: [index, address]}
bans:
  - {id: banned, call: "nap(a)", when: a > 9, below: {pattern: .*_irq}, message: No naps}
  - {id: banned, macro: NAP}
summaries:
  - call: commit(a, ...)
    must-check: return == 0
    requires: [last(varargs) == null, $depth == 0, "initialized(a, 4)"]
    sets: {$depth: $depth + 1}
    cases:
      - {ensures: return == 0, unsets: errno, keeps: a}
      - {ensures: return == 1, changes: everything}
invariants:
  - {entry: "parse(a, b)", holds: bytes(a) == b}
  - {type: reader, holds: bytes(this->next) == this->left}
resources:
  - id: cell
    leaks: unbalanced
    states: [idle, busy]
    held: busy
    retain: {call: hold(a), value: a}
    transfer: {call: drop_all(), value: all}
    transitions:
      - {field: "table::rows", value: this->lock, from: busy, proven: true}
      - {variable: rows, value: "::rows_lock", from: busy}
loans:
  - id: stale
    noun: text
    lend:
      - {call: text(a), value: return, owner: a, kind: row}
      - {call: trim(a), value: return, from: a}
    end:
      - {call: step(a), owner: a}
      - {call: erase(a), value: a}
    hold: {call: "bind(a, b)", value: b, holder: a, slot: 1}
    need: {call: step(a), holder: a}
    drop: {call: reset(a), holder: a}
