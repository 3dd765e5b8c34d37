sources:
  - call:
      pattern: "get_\d+" # error: "single quotes"
    to: return
