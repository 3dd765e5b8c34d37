# <new>: the functions that the new and delete expressions call.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  # It throws rather than return null.
  - call: ["::operator new(size)", "::operator new[](size)"]
    allocates: {bytes: size, content: uninitialized}
    ensures: return != null
  - call: ["::operator delete(block, ...)", "::operator delete[](block, ...)"]

sinks:
  - id: untrusted-allocation-size
    call: ["::operator new(size, ...)", "::operator new[](size, ...)"]
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - call: ::operator new(size)
        value: return
        kind: new
      - call: ::operator new[](size)
        value: return
        kind: new[]
    release:
      - call: ::operator delete(block, ...)
        value: block
        kind: new
      - call: ::operator delete[](block, ...)
        value: block
        kind: new[]
