# <openssl/bio.h> and <openssl/buffer.h>
#
# $origin says what a BIO reads from: 1 is memory, which holds what was put in, and 2 is a socket. $next is the rest of its chain.
defaults:
  mode: function

summaries:
  - {call: [BIO_s_mem(), BIO_s_secmem()], pure: true, sets: {return->$origin: 1}, ensures: return != null}
  - {call: [BIO_s_socket(), BIO_s_connect()], pure: true, sets: {return->$origin: 2}, ensures: return != null}
  - call: [BIO_s_file(), BIO_s_fd(), BIO_s_null(), BIO_s_bio(), BIO_f_base64(), BIO_f_buffer(), BIO_f_md(), BIO_f_ssl()]
    pure: true
    ensures: return != null
  - call: BIO_new(method)
    requires: method != null
    allocates: {content: unknown}
    sets: {return->$origin: method->$origin}
  - call: BIO_new_file(path, mode)
    strings: [path, mode]
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the file cannot be opened
  # It reads the caller's buffer in place. A size of -1 means a string.
  - call: BIO_new_mem_buf(buf, size)
    requires: buf != null
    reads:
      buf: "known(size < 0) ? strlen(buf) + 1 : max(size, 0)"
    allocates: {content: unknown}
    sets: {return->$origin: 1}
  - call: &wrapping
      - BIO_new_fp(inner, closes)
      - BIO_new_fd(inner, closes)
    keeps: inner
    allocates: {content: unknown}
  - call: &connecting
      - BIO_new_connect(address)
      - BIO_new_accept(address)
      - BIO_new_ssl_connect(context)
    allocates: {content: unknown}
    sets: {return->$origin: 2}
  - call: &sockets
      - BIO_new_socket(inner, closes)
      - BIO_new_dgram(inner, closes)
    keeps: inner
    allocates: {content: unknown}
    sets: {return->$origin: 2}
  - call: BUF_MEM_new()
    allocates: {content: unknown}
  - call: [BIO_free(bio), BIO_free_all(bio), BIO_vfree(bio), BIO_up_ref(bio), BUF_MEM_free(buffer)]

  # BIO_free frees one link and BIO_free_all the chain, so a pushed BIO may be freed either way, but not both.
  - call: BIO_push(bio, next)
    keeps: next
    sets: {bio->$next: next, bio->$chained: 1, bio->$origin: next->$origin}
    cases:
      - when: "!known(bio == null)"
        ensures: return == bio
      - when: known(bio == null)
        ensures: return == next
  - call: BIO_pop(bio)
    sets: {bio->$chained: 0}

  - call: BIO_read(bio, buf, size)
    cases:
      - writes: {buf: size}
        ensures: return in 1..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the read fills the buffer
      - when: used(return)
        ensures: return in -2..0 && errno >= 0
        note: Assuming that the read fails
  - call: BIO_read_ex(bio, buf, size, count)
    requires: count != null
    cases:
      - writes: {buf: size, count: sizeof(*count)}
        ensures: return == 1 && count[0] < size
      - writes: {buf: size}
        sets: {"count[0]": size}
        ensures: return == 1
        note: Assuming that the read fills the buffer
      - when: used(return)
        sets: {"count[0]": 0}
        ensures: return == 0 && errno >= 0
        note: Assuming that the read fails
  - call: BIO_gets(bio, buf, size)
    writes: {buf: size}
    ensures: return in -2..max(size - 1, 0)
  - call: BIO_write(bio, buf, size)
    reads:
      buf: max(size, 0)
    ensures: return in -2..max(size, 0) && errno >= 0
  - call: BIO_write_ex(bio, buf, size, count)
    reads: {buf: size}
    changes: count
    ensures: return in 0..1 && errno >= 0
  - call: BIO_puts(bio, s)
    strings: s
  - call: &printing
      - BIO_printf(bio, format, ...)
      - BIO_vprintf(bio, format, list)
    strings: format
    format: {print: format}
  # Unlike snprintf, it returns -1 for a text that does not fit.
  - call: &printing-into
      - BIO_snprintf(buf, size, format, ...)
      - BIO_vsnprintf(buf, size, format, list)
    strings: format
    format: {print: format}
    writes: {buf: size}
    ensures: return in -1..max(size - 1, 0) && strlen(buf) < max(size, 1)

  # Behind most of the header's macros. The command decides what becomes of the last argument.
  - call: BIO_ctrl(bio, command, number, argument)
    changes: argument
    keeps: argument
  - call:
      - BIO_int_ctrl(bio, command, number, argument)
      - BIO_ctrl_pending(bio)
      - BIO_ctrl_wpending(bio)
      - BIO_set_flags(bio, flags)
      - BIO_clear_flags(bio, flags)
      - BIO_test_flags(bio, flags)

# Of any other BIO it is not known whether it is a socket or a file, and `file` is the milder label.
sources:
  - call: &input
      - BIO_read(bio, buf, size)
      - BIO_read_ex(bio, buf, size, count)
      - BIO_gets(bio, buf, size)
    to: buf
    when: return > 0 && !known(bio->$origin in 1..2)
    label: file
  - {call: *input, to: buf, when: return > 0 && known(bio->$origin == 2), label: network}

propagators:
  - {call: *input, from: bio, to: buf}
  - {call: "BIO_new_mem_buf(buf, size)", from: buf, to: return}
  - {call: "BIO_push(bio, next)", from: next, to: bio}
  - call:
      - BIO_write(bio, buf, size)
      - BIO_write_ex(bio, buf, size, count)
      - BIO_puts(bio, buf)
    from: buf
    to: bio
    when: known(bio->$origin == 1)
  - {call: "BIO_snprintf(buf, size, format, ...)", from: [format, varargs], to: buf, overwrite: true}

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: format-string, call: *printing-into, at: format}
  - id: path-traversal
    call: BIO_new_file(path, mode)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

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
      - {call: *wrapping, value: return, when: return != null, kind: BIO}
      - {call: *connecting, value: return, when: return != null, kind: BIO}
      - {call: *sockets, value: return, when: return != null, kind: BIO}
      - {call: BUF_MEM_new(), value: return, when: return != null}
    retain:
      - {call: BIO_up_ref(bio), value: bio}
    release:
      - {call: [BIO_free(bio), BIO_free_all(bio), BIO_vfree(bio)], value: bio, kind: BIO}
      - {call: BIO_free_all(bio), value: bio->$next, when: known(bio->$chained == 1), kind: BIO}
      - {call: BUF_MEM_free(buffer), value: buffer}

loans:
  - id: memory-use-after-release
    noun: buffer
    hold:
      - {call: "BIO_new_mem_buf(buf, size)", value: buf, holder: return}
    need:
      - {call: *input, holder: bio}
