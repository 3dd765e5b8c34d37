# Allocation. GLib's allocator is the C library's, so g_free and free are of one kind. Only the try functions can fail.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

# A size of 0 gives null.
summaries:
  - call: [g_malloc(size), g_slice_alloc(size)]
    allocates: {bytes: size, content: uninitialized}
    ensures: &certain known(size == 0) || return != null
  - call: [g_malloc0(size), g_slice_alloc0(size)]
    allocates: {bytes: size, content: zero}
    ensures: *certain
  - call: g_malloc_n(count, size)
    allocates: {bytes: count * size, content: uninitialized}
    ensures: &certain-n known(count == 0) || return != null
  - call: g_malloc0_n(count, size)
    allocates: {bytes: count * size, content: zero}
    ensures: *certain-n
  - call: g_realloc(block, size)
    must-use: true
    allocates: {bytes: size}
    copies: &moved
      from: block
      to: return
      count: "known(block == null) ? 0 : min(bytes(block), size)"
    ensures: "known(size == 0) ? return == null : return != null"
  - call: g_realloc_n(block, count, size)
    must-use: true
    allocates: {bytes: count * size}
    copies:
      from: block
      to: return
      count: "known(block == null) ? 0 : min(bytes(block), count * size)"
    ensures: "known(count == 0) ? return == null : return != null"
  - call:
      - g_memdup(data, size)
      - g_memdup2(data, size)
    allocates: {bytes: size}
    copies: {from: data, to: return, count: "known(data == null) ? 0 : size"}

  - call: g_try_malloc(size)
    cases:
      - allocates: {bytes: size, content: uninitialized}
        ensures: return != null
      - &failure
        ensures: return == null
        note: Assuming that the allocation fails
  - call: g_try_malloc0(size)
    cases:
      - allocates: {bytes: size, content: zero}
        ensures: return != null
      - *failure
  - call: g_try_malloc_n(count, size)
    cases:
      - allocates: {bytes: count * size, content: uninitialized}
        ensures: return != null
      - *failure
  - call: g_try_malloc0_n(count, size)
    cases:
      - allocates: {bytes: count * size, content: zero}
        ensures: return != null
      - *failure
  - call: g_try_realloc(block, size)
    must-use: true
    cases:
      - allocates: {bytes: size}
        copies: *moved
        ensures: return != null
      - *failure

  - call: [g_free(block), "g_slice_free1(size, block)"]

# A size that cannot be had ends the program.
sinks:
  - id: untrusted-allocation-size
    call:
      - g_malloc(size)
      - g_malloc0(size)
      - g_malloc_n(size, each)
      - g_malloc0_n(size, each)
      - g_realloc(block, size)
      - g_realloc_n(block, size, each)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - call: [
          g_malloc, g_malloc0, g_malloc_n, g_malloc0_n, g_realloc, g_realloc_n, g_memdup, g_memdup2, g_try_malloc,
          g_try_malloc0, g_try_malloc_n, g_try_malloc0_n, g_try_realloc]
        value: return
        when: return != null
        kind: malloc
      - {call: [g_slice_alloc(size), g_slice_alloc0(size)], value: return, when: return != null, kind: g_slice}
    release:
      - call:
          - g_free(block)
          - g_realloc(block, size)
          - g_realloc_n(block, count, size)
        value: block
        kind: malloc
      - {call: "g_try_realloc(block, size)", value: block, when: return != null || known(size == 0), kind: malloc}
      - {call: "g_slice_free1(size, block)", value: block, kind: g_slice}
