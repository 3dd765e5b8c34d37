# <sys/uio.h> and <sys/sendfile.h>
defaults:
  mode: c-library

summaries:
  # The buffers change, but not the pointers that lead to them.
  - call: &reading
      - readv(fd, parts, count)
      - preadv(fd, parts, count, offset)
    reads: {parts: count * sizeof(*parts)}
    changes: parts
    sets: {parts->iov_base: parts->iov_base}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - writev(fd, parts, count)
      - pwritev(fd, parts, count, offset)
    reads: {parts: count * sizeof(*parts)}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - sendfile(to, from, offset, size)
      - sendfile64(to, from, offset, size)
    changes: offset
    ensures: return in -1..size && (return >= 0 || errno > 0)

# Only the first part is followed.
sources:
  - call: *reading
    to: parts->iov_base
    when: known(fd.$socket == 1)
    label: network
  - call: *reading
    to: parts->iov_base
    when: known(fd == 0)
    label: stdin
  - call: *reading
    to: parts->iov_base
    when: "!known(fd == 0) && !known(fd.$socket in 1..2)"
    label: file
