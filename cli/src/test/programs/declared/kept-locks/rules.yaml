resources:
  - id: latch
    leaks: false
    states: [open, shut]
    held: shut
    transitions:
      - {call: latch_shut(latch), value: latch, to: shut}
      - {call: latch_try(latch), value: latch, to: shut, when: return == 0}
      - {call: latch_open(latch), value: latch, to: open}
      - {variable: total, value: "::total_latch", from: shut, proven: true}
      - {field: box::size, value: this->latch, from: shut, proven: true}
  - id: turn
    leaks: unbalanced
    acquire: {call: turn_take(), value: return}
    release: {call: turn_give(turn), value: turn}
