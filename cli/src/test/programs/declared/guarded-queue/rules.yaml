resources:
  - id: spinlock
    states: [free, taken]
    leaks: false
    transitions:
      - {call: spin_take(lock), value: lock, to: taken}
      - {call: spin_give(lock), value: lock, to: free}
      - {field: ["queue_t::head", "queue_t::slots"], value: this->lock, from: taken, proven: true}
