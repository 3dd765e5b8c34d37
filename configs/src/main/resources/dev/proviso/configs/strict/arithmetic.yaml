# The check is the language's own, and runs once a rule file declares it.
checks:
  - id: unchecked-arithmetic
    message: A number can overflow, wrap around or be cut short
    cwe: 190
    help: >-
      The program goes on with another number than it computed. Compare the operands with a limit first, or use a
      wider type. Where only the low bits are wanted, say so with a mask.
