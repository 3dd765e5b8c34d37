# <linux/uaccess.h>. What comes from user space has the label `user`.
defaults:
  mode: function

checks:
  - id: kernel-information-leak
    message: Bytes that were never set are copied to user space
    cwe: 200
    severity: error
    help: They hold what the kernel last kept there. Clear the whole object first, with memset or kzalloc, padding included.

# The result is the number of bytes that were not copied. Of a copy from user space, the rest is filled with zeros.
summaries:
  - call: &reading
      - copy_from_user(to, from, size)
      - _copy_from_user(to, from, size)
      - __copy_from_user(to, from, size)
    must-use: true
    writes: {to: size}
    ensures: return in 0..size
  - call:
      - copy_to_user(to, from, size)
      - _copy_to_user(to, from, size)
      - __copy_to_user(to, from, size)
    must-use: true
    requires:
      - check: initialized(from, size)
        id: kernel-information-leak
    reads: {from: size}
    ensures: return in 0..size
  - call: copy_struct_from_user(to, size, from, user_size)
    must-use: true
    writes: {to: size}
    ensures: return <= 0
  # It adds no terminator to a string that fills the buffer.
  - call: strncpy_from_user(to, from, size)
    must-use: true
    writes: {to: size}
    cases:
      - ensures: return in 0..size - 1
      - ensures: return == size
        note: Assuming that the string fills the buffer
      - ensures: return == -14
        note: Assuming that the address is bad
  - call: simple_read_from_buffer(to, count, position, from, size)
    requires: size <= bytes(from)
    changes: position
    ensures: return <= count
  - call: simple_write_to_buffer(to, size, position, from, count)
    requires: size <= bytes(to)
    changes: [to, position]
    ensures: return <= size
  # Behind array_index_nospec, in assembly: all ones for an index in range, and else 0.
  - call: array_index_mask_nospec(index, size)
    cases:
      - when: index < size
        ensures: return == (1 << 8 * sizeof(return)) - 1
      - when: index >= size
        ensures: return == 0

sources:
  - {call: *reading, to: to, label: user}
  - call:
      - copy_struct_from_user(to, size, from, user_size)
      - strncpy_from_user(to, from, size)
      - simple_write_to_buffer(to, size, position, from, count)
    to: to
    label: user
  # get_user and __get_user are assembly. They show the value that they have read to this macro.
  - macro: instrument_get_user(value)
    to: value
    label: user

# Its result is in range, whatever the index was.
filters:
  - macro: array_index_nospec(index, size)
    clean: return
    for: out-of-bounds
