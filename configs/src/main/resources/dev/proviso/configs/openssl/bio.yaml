# <openssl/bio.h>
defaults:
  mode: function

summaries:
  - call: BIO_new_file(path, mode)
    strings: [path, mode]
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the file cannot be opened
  - call: BIO_new(method)
    requires: method != null
    allocates: {content: unknown}
  # It reads the caller's buffer in place. A size of -1 means a string.
  - call: BIO_new_mem_buf(buf, size)
    requires: buf != null
    reads:
      buf: max(size, 0)
    keeps: buf
    allocates: {content: unknown}
  - call: [BIO_free(bio), BIO_free_all(bio), BIO_vfree(bio)]

  - call:
      - BIO_read(bio, buf, size)
      - BIO_gets(bio, buf, size)
    writes: {buf: size}
    ensures: return in -2..size
  - call: BIO_write(bio, buf, size)
    reads: {buf: size}
    ensures: return in -2..size
  - call: BIO_puts(bio, s)
    strings: s
  - call: BIO_printf(bio, format, ...)
    strings: format
    format: {print: format}

# A BIO may be a socket, a file or memory. `file` is the milder label of the two that could be right.
sources:
  - call:
      - BIO_read(bio, buf, size)
      - BIO_gets(bio, buf, size)
    to: buf
    label: file

sinks:
  - id: format-string
    call:
      - BIO_printf(bio, format, ...)
      - BIO_snprintf(buf, size, format, ...)
    at: format
  - id: path-traversal
    call: BIO_new_file(path, mode)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

# BIO_push, SSL_set_bio and BIO_up_ref have no summary, so what they are given escapes and is followed no further.
resources:
  - id: openssl-object
    acquire:
      - call:
          - BIO_new(method)
          - BIO_new_file(path, mode)
          - BIO_new_mem_buf(buf, size)
        value: return
        when: return != null
        kind: BIO
    release:
      - call: [BIO_free(bio), BIO_free_all(bio), BIO_vfree(bio)]
        value: bio
        kind: BIO
