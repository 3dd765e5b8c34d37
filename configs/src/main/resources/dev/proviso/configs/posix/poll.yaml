# Waiting for events: <poll.h>, <sys/select.h>, and Linux's epoll, eventfd, timerfd, signalfd and inotify.
defaults:
  mode: c-library

summaries:
  # `changes` rather than `writes`: callers leave revents unset, and get their descriptors back.
  - call:
      - poll(fds, count, timeout)
      - ppoll(fds, count, timeout, signals)
    requires: count == 0 || count * sizeof(*fds) <= bytes(fds)
    keeps: fds
    changes: fds
    ensures: return in -1..count && (return >= 0 || errno > 0)
  - call: select(count, readable, writable, exceptional, timeout)
    changes: [readable, writable, exceptional, timeout]
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: pselect(count, readable, writable, exceptional, timeout, signals)
    changes: [readable, writable, exceptional]
    ensures: return >= -1 && (return >= 0 || errno > 0)

  - call:
      - epoll_create(size)
      - epoll_create1(flags)
    ensures: return >= -1 && (return >= 0 || errno > 0)
  # What these give is the kernel's own, in whole records. To `read`, a $socket of 2 says that it is no input.
  - call:
      - eventfd(count, flags)
      - timerfd_create(clock, flags)
      - inotify_init()
      - inotify_init1(flags)
    sets: {return.$socket: 2}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  # The event carries a descriptor or a pointer, which epoll_wait gives back later.
  - call: epoll_ctl(epoll, operation, fd, event)
    keeps: [fd, event]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - epoll_wait(epoll, events, count, timeout)
      - epoll_pwait(epoll, events, count, timeout, signals)
    writes: {events: count * sizeof(*events)}
    ensures: return in -1..count && (return >= 0 || errno > 0)
  - call: eventfd_read(fd, out)
    cases:
      - writes: {out: sizeof(*out)}
        ensures: return == 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the read fails
  - call:
      - eventfd_write(fd, value)
      - inotify_rm_watch(fd, watch)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: timerfd_settime(fd, flags, value, previous)
    reads: {value: sizeof(*value)}
    changes: previous
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: timerfd_gettime(fd, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: signalfd(fd, signals, flags)
    reads: {signals: sizeof(*signals)}
    sets: {return.$socket: 2}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: inotify_add_watch(fd, path, events)
    strings: path
    ensures: return >= -1 && (return >= 0 || errno > 0)
