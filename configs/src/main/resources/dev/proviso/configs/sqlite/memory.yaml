# SQLite's allocator and its printf. Their memory goes back through sqlite3_free, never through free.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call: [sqlite3_malloc(size), sqlite3_malloc64(size)]
    allocates: {bytes: size, content: uninitialized}
  - call: &reallocating
      - sqlite3_realloc(block, size)
      - sqlite3_realloc64(block, size)
    must-use: true
    changes: block
    allocates: {bytes: size}
  - call: sqlite3_free(block)

  # The format has conversions of its own, so it is not described as printf's.
  - call: &printing
      - sqlite3_mprintf(format, ...)
      - sqlite3_vmprintf(format, list)
    strings: format
    allocates: {content: unknown}
  - call: &printing-into
      - sqlite3_snprintf(size, buf, format, ...)
      - sqlite3_vsnprintf(size, buf, format, list)
    strings: format
    writes: {buf: size}
    ensures: return == buf && strlen(buf) < max(size, 1)
  - call: sqlite3_expanded_sql(statement)
    allocates: {content: unknown}

propagators:
  - call: *reallocating
    from: block
    to: return
  - call: sqlite3_mprintf(format, ...)
    from: [format, varargs]
    to: return
  - call: sqlite3_vmprintf(format, list)
    from: [format, list]
    to: return
  - call: sqlite3_snprintf(size, buf, format, ...)
    from: [format, varargs]
    to: buf
    overwrite: true
  - call: sqlite3_vsnprintf(size, buf, format, list)
    from: [format, list]
    to: buf
    overwrite: true

# %q, %Q and %w quote their argument and numbers need no quoting. %s, %z and %c insert text as it is.
filters:
  - call: *printing
    clean: return
    for: sql-injection
    when: &quoted matches(format, "^([^%]|%[-+#!, 0-9.*l]*[qQwdiuxXofeEgGp%])*$")
  - call: *printing-into
    clean: buf
    for: sql-injection
    when: *quoted

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: format-string, call: *printing-into, at: format}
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
      - call:
          - sqlite3_malloc(size)
          - sqlite3_malloc64(size)
          - sqlite3_realloc(block, size)
          - sqlite3_realloc64(block, size)
          - sqlite3_mprintf(format, ...)
          - sqlite3_vmprintf(format, list)
          - sqlite3_expanded_sql(statement)
        value: return
        when: return != null
        kind: sqlite3_malloc
    release:
      - call: sqlite3_free(block)
        value: block
        kind: sqlite3_malloc
      - call: *reallocating
        value: block
        when: return != null || known(size <= 0)
        kind: sqlite3_malloc
