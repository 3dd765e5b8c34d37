# The allocators once more, now with a case in which they fail. Loaded last, these replace the default summaries.
defaults:
  mode: c-library

summaries:
  - call:
      - malloc(size)
      - valloc(size)
      - aligned_alloc(alignment, size)
      - memalign(alignment, size)
    cases:
      - allocates: {bytes: size, content: uninitialized}
        ensures: return != null
      - &failure
        ensures: return == null && errno > 0
        note: Assuming that the allocation fails
  - call: calloc(count, size)
    cases:
      - allocates: {bytes: count * size, content: zero}
        ensures: return != null
      - *failure
  - call: realloc(block, size)
    must-use: true
    cases:
      - allocates: {bytes: size}
        copies:
          from: block
          to: return
          count: "known(block == null) ? 0 : min(bytes(block), size)"
        ensures: return != null
      - *failure
  - call: reallocarray(block, count, size)
    must-use: true
    cases:
      - allocates: {bytes: count * size}
        copies:
          from: block
          to: return
          count: "known(block == null) ? 0 : min(bytes(block), count * size)"
        ensures: return != null
      - *failure
  - call: [strdup(s), wcsdup(s)]
    strings: s
    cases:
      - allocates: {bytes: (strlen(s) + 1) * sizeof(*s)}
        copies: {from: s, to: return, count: (strlen(s) + 1) * sizeof(*s)}
        ensures: return != null
      - *failure
  - call: strndup(s, n)
    requires: s != null
    cases:
      - allocates:
          bytes: min(strlen(s), n) + 1
        ensures: return != null && strlen(return) == min(strlen(s), n)
      - *failure
  - call: posix_memalign(out, alignment, size)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", bytes: size, content: uninitialized}
        ensures: return == 0 && out[0] != null
      - ensures: return > 0
        note: Assuming that the allocation fails
  - call:
      - asprintf(out, format, ...)
      - vasprintf(out, format, list)
    strings: format
    requires: out != null
    format: {print: format}
    cases:
      - allocates: {value: "out[0]", bytes: formatted(format) + 1}
        ensures: return == formatted(format) && out[0] != null && strlen(out[0]) == formatted(format)
      - ensures: return == -1 && errno > 0
        note: Assuming that the allocation fails
