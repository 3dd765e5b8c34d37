sources:
  - entry: {pattern: "scan_.*"}
    to: [arg0, arg1]
