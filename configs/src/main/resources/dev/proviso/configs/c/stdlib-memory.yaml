# <stdlib.h>, <malloc.h> and <alloca.h>: allocation.
#
# An allocation may return null, so a test for it is followed, but no case makes it fail. builtin:strict adds that case.
defaults:
  mode: c-library

# An untrusted size is bounded once the path proves it to be at most this. A macro of the same name overrides it.
constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call:
      - malloc(size)
      - valloc(size)
      - aligned_alloc(alignment, size)
      - memalign(alignment, size)
    allocates: {bytes: size, content: uninitialized}
    ensures: return != null || errno > 0
  - call: calloc(count, size)
    allocates: {bytes: count * size, content: zero}
    ensures: return != null || errno > 0
  - call: posix_memalign(out, alignment, size)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", bytes: size, content: uninitialized}
        ensures: return == 0 && out[0] != null
      - when: used(return)
        ensures: return > 0
        note: Assuming that the allocation fails

  - call: realloc(block, size)
    must-use: true
    allocates: {bytes: size}
    copies:
      from: block
      to: return
      count: "known(block == null) ? 0 : min(bytes(block), size)"
    ensures: return != null || errno > 0
  - call: reallocarray(block, count, size)
    must-use: true
    allocates: {bytes: count * size}
    copies:
      from: block
      to: return
      count: "known(block == null) ? 0 : min(bytes(block), count * size)"
    ensures: return != null || errno > 0

  # Releasing is the resource's business. The summary says that nothing else happens.
  - call: free(block)
  - call: malloc_usable_size(block)
    ensures: return >= 0

  # What a variable-length array asks of the stack.
  - call: __builtin_variable_length_array(size)
  - call: alloca(size)
    allocates: {bytes: size, content: uninitialized}
    ensures: return != null

sinks:
  - id: untrusted-allocation-size
    call:
      - malloc(size)
      - valloc(size)
      - alloca(size)
      - __builtin_variable_length_array(size)
      - aligned_alloc(alignment, size)
      - memalign(alignment, size)
      - posix_memalign(out, alignment, size)
      - realloc(block, size)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]
  - id: untrusted-allocation-size
    call:
      - calloc(count, size)
      - reallocarray(block, count, size)
    at: [count, size]
    unless: count <= PROVISO_ALLOCATION_LIMIT && size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - call:
          - malloc(size)
          - calloc(count, size)
          - realloc(block, size)
          - reallocarray(block, count, size)
          - valloc(size)
          - aligned_alloc(alignment, size)
          - memalign(alignment, size)
        value: return
        when: return != null
        kind: malloc
      - call: posix_memalign(out, alignment, size)
        value: out
        when: return == 0
        kind: malloc
    borrow:
      - call: alloca(size)
        value: return
    release:
      - call: free(block)
        value: block
        kind: malloc
      # A failed reallocation leaves the old block to the caller. A size of 0 frees it.
      - call:
          - realloc(block, size)
          - reallocarray(block, count, size)
        value: block
        when: return != null || known(size == 0)
        kind: malloc
