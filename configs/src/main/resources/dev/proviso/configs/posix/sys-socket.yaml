# <sys/socket.h>. The ghost field $socket lets `read` label what it gets from these descriptors as `network`.
defaults:
  mode: c-library

summaries:
  - call: socket(domain, type, protocol)
    sets: {return.$socket: 1}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: socketpair(domain, type, protocol, fds)
    writes: {fds: 2 * sizeof(*fds)}
    ensures: return in -1..0 && fds[0] >= 0 && fds[1] >= 0 && (return == 0 || errno > 0)
  - call:
      - bind(fd, address, length)
      - connect(fd, address, length)
    reads: {address: length}
    sets: {fd.$socket: 1}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - listen(fd, backlog)
      - shutdown(fd, how)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sockatmark(fd)
    ensures: return in -1..1 && (return >= 0 || errno > 0)

  # The length goes in as the room for the address and comes out as its size. Both may be null.
  - call:
      - accept(fd, address, length)
      - accept4(fd, address, length, flags)
    requires: &room
      - address == null || length != null
      - address == null || length[0] <= bytes(address)
    changes: [address, length]
    sets: {return.$socket: 1}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - getsockname(fd, address, length)
      - getpeername(fd, address, length)
    requires: length != null
    writes: {address: "length[0]", length: sizeof(*length)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: getsockopt(fd, level, option, value, length)
    requires: length != null
    writes: {value: "length[0]", length: sizeof(*length)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: setsockopt(fd, level, option, value, length)
    reads: {value: length}
    ensures: return in -1..0 && (return == 0 || errno > 0)

  # The peer decides how much arrives, so a full buffer is an outcome to handle: buf[return] is then outside it.
  - call: recv(fd, buf, size, flags)
    writes: {buf: size}
    cases: &receiving
      - ensures: return in 0..size - 1
      - ensures: return == size
        note: Assuming that the peer sends enough to fill the buffer
      - ensures: return == -1 && errno > 0
        note: Assuming that receiving fails
  - call: recvfrom(fd, buf, size, flags, address, length)
    requires: *room
    changes: [address, length]
    writes: {buf: size}
    cases: *receiving
  # The buffers change, but not the pointers that lead to them.
  - call: recvmsg(fd, message, flags)
    requires: message != null
    changes: message
    sets:
      message->msg_iov: message->msg_iov
      message->msg_iov->iov_base: message->msg_iov->iov_base
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: recvmmsg(fd, messages, count, flags, timeout)
    changes: [messages, timeout]
    sets:
      messages->msg_hdr.msg_iov: messages->msg_hdr.msg_iov
      messages->msg_hdr.msg_iov->iov_base: messages->msg_hdr.msg_iov->iov_base
    ensures: return in -1..count && (return >= 0 || errno > 0)

  - call: send(fd, buf, size, flags)
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)
  - call: sendto(fd, buf, size, flags, address, length)
    requires: address == null || length <= bytes(address)
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)
  - call: sendmsg(fd, message, flags)
    requires: message != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: sendmmsg(fd, messages, count, flags)
    changes: messages
    ensures: return in -1..count && (return >= 0 || errno > 0)

sources:
  - call:
      - recv(fd, buf, size, flags)
      - recvfrom(fd, buf, size, flags, address, length)
    to: buf
    when: return > 0
    label: network
  # Only the first part is followed. The rest of the header is the caller's and the kernel's.
  - call: recvmsg(fd, message, flags)
    to: message->msg_iov->iov_base
    label: network
  - call: recvmmsg(fd, messages, count, flags, timeout)
    to: messages->msg_hdr.msg_iov->iov_base
    label: network
