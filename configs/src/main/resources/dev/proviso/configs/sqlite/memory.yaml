# SQLite's allocator. Its memory goes back through sqlite3_free, never through free.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

# A size of 0 or less gives null, and frees the old block.
summaries:
  - call: &allocating [sqlite3_malloc(size), sqlite3_malloc64(size)]
    cases:
      - when: "!known(size <= 0)"
        allocates: {bytes: size, content: uninitialized}
      - &nothing
        when: known(size <= 0)
        ensures: return == null
  - call: &reallocating
      - sqlite3_realloc(block, size)
      - sqlite3_realloc64(block, size)
    must-use: true
    cases:
      - when: "!known(size <= 0)"
        allocates: {bytes: size}
        copies:
          from: block
          to: return
          count: "known(block == null) ? 0 : min(bytes(block), size)"
      - *nothing
  - call: [sqlite3_free(block), sqlite3_msize(block)]

sinks:
  - id: untrusted-allocation-size
    call:
      - sqlite3_malloc(size)
      - sqlite3_malloc64(size)
      - sqlite3_realloc(block, size)
      - sqlite3_realloc64(block, size)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - {call: *allocating, value: return, when: return != null, kind: sqlite3_malloc}
      - {call: *reallocating, value: return, when: return != null, kind: sqlite3_malloc}
    release:
      - call: sqlite3_free(block)
        value: block
        kind: sqlite3_malloc
      - call: *reallocating
        value: block
        when: return != null || known(size <= 0)
        kind: sqlite3_malloc
