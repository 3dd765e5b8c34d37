# <sys/socket.h>. The ghost field $socket lets `read` label what it gets as `network`.
# Every call that only a socket allows sets it.
defaults:
  mode: c-library

constants:
  MSG_TRUNC: 0x20

summaries:
  - call: socket(domain, type, protocol)
    sets: {return.$socket: 1}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: socketpair(domain, type, protocol, fds)
    cases:
      - writes: {fds: 2 * sizeof(*fds)}
        ensures: return == 0 && fds[0] >= 0 && fds[1] >= 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that 'socketpair' fails
  - call:
      - bind(fd, address, length)
      - connect(fd, address, length)
    reads: {address: length}
    sets: &socket {fd.$socket: 1}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - listen(fd, backlog)
      - shutdown(fd, how)
    sets: *socket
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
    sets: *socket
    requires: length != null
    writes: {address: "length[0]", length: sizeof(*length)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: getsockopt(fd, level, option, value, length)
    sets: *socket
    requires: length != null
    writes: {value: "length[0]", length: sizeof(*length)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: setsockopt(fd, level, option, value, length)
    sets: *socket
    reads: {value: length}
    ensures: return in -1..0 && (return == 0 || errno > 0)

  # The peer decides how much arrives, so a full buffer is an outcome to handle: buf[return] is then outside it.
  - call: recv(fd, buf, size, flags)
    sets: *socket
    cases: &receiving
      - when: &whole "!known((flags & MSG_TRUNC) != 0)"
        writes: {buf: size}
        ensures: return in 0..size - 1
      - when: *whole
        writes: {buf: size}
        ensures: return == size
        note: Assuming that the peer sends enough to fill the buffer
      # The result is then a datagram's real length. A stream discards the bytes, and needs no buffer.
      - when: known((flags & MSG_TRUNC) != 0)
        writes:
          buf: "known(buf == null) ? 0 : size"
        ensures: return >= 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that receiving fails
  - call: recvfrom(fd, buf, size, flags, address, length)
    sets: *socket
    requires: *room
    changes: [address, length]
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
    # Only the first byte is asked for: the padding of a struct is commonly sent as it is.
    requires: &set
      check: "!known(size in 1..0x7fffffff) || initialized(buf, 1)"
      message: The buffer that is sent was never set
    sets: *socket
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)
  - call: sendto(fd, buf, size, flags, address, length)
    sets: *socket
    requires: [address == null || length <= bytes(address), *set]
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)
  - call: sendmsg(fd, message, flags)
    sets: *socket
    requires: message != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: sendmmsg(fd, messages, count, flags)
    changes: messages
    ensures: return in -1..count && (return >= 0 || errno > 0)

sources:
  - call: &plain
      - recv(fd, buf, size, flags)
      - recvfrom(fd, buf, size, flags, address, length)
    to: buf
    when: return > 0
    label: network
  - call: *plain
    to: return
    when: return >= 0 && known((flags & MSG_TRUNC) != 0)
    label: network
  # Only the first part is followed. The rest of the header is the caller's and the kernel's.
  - call: recvmsg(fd, message, flags)
    to: message->msg_iov->iov_base
    label: network
  - call: recvmmsg(fd, messages, count, flags, timeout)
    to: messages->msg_hdr.msg_iov->iov_base
    label: network
