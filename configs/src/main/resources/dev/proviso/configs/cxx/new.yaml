# <new>: the global functions that new and delete expressions call.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  # It throws rather than return null.
  - call: ["::operator new(size)", "::operator new[](size)"]
    allocates: {bytes: size, content: uninitialized}
    ensures: return != null
  # The second argument is a place, an alignment, or std::nothrow. A program's own forms are left to their bodies.
  - call:
      - {name: "::operator new(size, extra)", system-header: true}
      - {name: "::operator new[](size, extra)", system-header: true}
    requires:
      - check: "!pointer(extra) || size <= bytes(extra)"
        id: out-of-bounds
        message: The object does not fit the buffer that placement new is given
    cases:
      - when: pointer(extra)
        ensures: return == extra
      - when: "!pointer(extra)"
        allocates: {bytes: size, content: uninitialized}
  - call: ["::operator delete(block)", "::operator delete[](block)"]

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
      - call: {name: "::operator new(size, extra)", system-header: true}
        value: return
        when: "!pointer(extra) && return != null"
        kind: new
      - call: {name: "::operator new[](size, extra)", system-header: true}
        value: return
        when: "!pointer(extra) && return != null"
        kind: new[]
    release:
      - call: ::operator delete(block)
        value: block
        kind: new
      - call: ::operator delete[](block)
        value: block
        kind: new[]
      # The sized and aligned forms. The one with a place releases nothing.
      - call: ::operator delete(block, extra)
        value: block
        when: number(extra)
        kind: new
      - call: ::operator delete[](block, extra)
        value: block
        when: number(extra)
        kind: new[]
