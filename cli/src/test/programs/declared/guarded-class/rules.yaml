resources:
  - id: mutex
    transitions:
      - {field: "Counter::value_", value: this->mutex_, from: locked, proven: true}
