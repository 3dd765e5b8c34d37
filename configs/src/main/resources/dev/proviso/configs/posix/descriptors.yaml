# The life of a file descriptor, whichever header declares the call.
defaults:
  mode: c-library

constants:
  EINTR: 4
  F_DUPFD: 0
  F_DUPFD_CLOEXEC: 1030

resources:
  - id: descriptor
    noun: file descriptor
    # `open` is a descriptor of which no more is known, so every call is allowed in it. The others are a socket's.
    states: [open, unbound, bound, listening, connected]

    # A result of 0, 1 or 2 has become a standard stream, which programs leave open on purpose.
    acquire:
      - call:
          - open(path, flags, ...)
          - open64(path, flags, ...)
          - openat(dir, path, flags, ...)
          - openat64(dir, path, flags, ...)
          - creat(path, mode)
          - creat64(path, mode)
          - mkstemp(template)
          - mkstemp64(template)
          - mkostemp(template, flags)
          - mkostemp64(template, flags)
          - mkstemps(template, suffix)
          - mkostemps(template, suffix, flags)
          - posix_openpt(flags)
          - shm_open(name, flags, mode)
          - memfd_create(name, flags)
          - epoll_create(size)
          - epoll_create1(flags)
          - eventfd(count, flags)
          - timerfd_create(clock, flags)
          - inotify_init()
          - inotify_init1(flags)
          - dup(fd)
        value: return
        when: return > 2
      - call:
          - fcntl(fd, command, ...)
          - fcntl64(fd, command, ...)
        value: return
        when: return > 2 && (known(command == F_DUPFD) || known(command == F_DUPFD_CLOEXEC))
      # Given a descriptor, it changes that one.
      - call: signalfd(fd, signals, flags)
        value: return
        when: return > 2 && known(fd == -1)
      - call: socket(domain, type, protocol)
        value: return
        when: return > 2
        to: unbound
      - call:
          - accept(fd, address, length)
          - accept4(fd, address, length, flags)
        value: return
        when: return > 2
        to: connected
      - call:
          - pipe(fds)
          - pipe2(fds, flags)
          - socketpair(domain, type, protocol, fds)
        value: ["fds[0]", "fds[1]"]
        when: return == 0
      # The number stands for another file from here on, whether or not it had been closed.
      - call:
          - dup2(fd, target)
          - dup3(fd, target, flags)
        value: target

    release:
      - call: close(fd)
        value: fd
        # Code may try again after an interruption, though Linux has closed it by then.
        when: return == 0 || errno != EINTR

    transfer:
      - call:
          - fdopen(fd, mode)
          - fdopendir(fd)
        value: fd
        when: return != null
      - call:
          - closefrom(first)
          - close_range(first, last, flags)
        value: all

    # A failed call moves the socket on too, or code that ignores a result would get a finding at the next call.
    # So that it may be tried again, each is allowed in the state that it leads to.
    transitions:
      - call: bind(fd, address, length)
        value: fd
        from: [open, unbound, bound]
        to: bound
        message: "'bind' is called on a socket that is already listening or connected"
      # An unbound socket gets a free port.
      - call: listen(fd, backlog)
        value: fd
        from: [open, unbound, bound, listening]
        to: listening
        message: "'listen' is called on a socket that is connected"
      - call:
          - accept(fd, address, length)
          - accept4(fd, address, length, flags)
        value: fd
        from: [open, listening]
        to: listening
        message: A connection is accepted on a socket that is not listening
      - call: connect(fd, address, length)
        value: fd
        from: [open, unbound, bound, connected]
        to: connected
        message: "'connect' is called on a listening socket"

    use:
      - value: fd
        call:
          - read(fd, buf, size)
          - write(fd, buf, size)
          - pread(fd, buf, size, offset)
          - pread64(fd, buf, size, offset)
          - pwrite(fd, buf, size, offset)
          - pwrite64(fd, buf, size, offset)
          - readv(fd, parts, count)
          - writev(fd, parts, count)
          - dprintf(fd, format, ...)
          - lseek(fd, offset, whence)
          - lseek64(fd, offset, whence)
          - fstat(fd, out)
          - fstat64(fd, out)
          - fsync(fd)
          - fdatasync(fd)
          - ftruncate(fd, length)
          - ftruncate64(fd, length)
          - fchmod(fd, mode)
          - fchown(fd, owner, group)
          - fchdir(fd)
          - flock(fd, operation)
          - lockf(fd, command, length)
          - fcntl(fd, command, ...)
          - ioctl(fd, request, ...)
          - dup(fd)
          - dup2(fd, target)
          - dup3(fd, target, flags)
          - fdopen(fd, mode)
          - fdopendir(fd)
          - mmap(address, size, protection, flags, fd, offset)
          - mmap64(address, size, protection, flags, fd, offset)
          - bind(fd, address, length)
          - listen(fd, backlog)
          - accept(fd, address, length)
          - accept4(fd, address, length, flags)
          - connect(fd, address, length)
          - shutdown(fd, how)
          - send(fd, buf, size, flags)
          - sendto(fd, buf, size, flags, address, length)
          - sendmsg(fd, message, flags)
          - recv(fd, buf, size, flags)
          - recvfrom(fd, buf, size, flags, address, length)
          - recvmsg(fd, message, flags)
          - getsockopt(fd, level, option, value, length)
          - setsockopt(fd, level, option, value, length)
          - getsockname(fd, address, length)
          - getpeername(fd, address, length)
          - tcgetattr(fd, out)
          - tcsetattr(fd, moment, settings)
          - preadv(fd, parts, count, offset)
          - pwritev(fd, parts, count, offset)
          - vdprintf(fd, format, list)
          - fcntl64(fd, command, ...)
          - fstatfs(fd, out)
          - fstatvfs(fd, out)
          - futimens(fd, times)
          - fallocate(fd, mode, offset, length)
          - posix_fallocate(fd, offset, length)
          - posix_fadvise(fd, offset, length, advice)
          - syncfs(fd)
          - recvmmsg(fd, messages, count, flags, timeout)
          - sendmmsg(fd, messages, count, flags)
          - tcdrain(fd)
          - tcflush(fd, queue)
          - openat(fd, path, flags, ...)
          - openat64(fd, path, flags, ...)
          - fstatat(fd, path, out, flags)
          - fstatat64(fd, path, out, flags)
          - faccessat(fd, path, mode, flags)
          - fchmodat(fd, path, mode, flags)
          - fchownat(fd, path, owner, group, flags)
          - mkdirat(fd, path, mode)
          - readlinkat(fd, path, buf, size)
          - unlinkat(fd, path, flags)
          - utimensat(fd, path, times, flags)
          - epoll_wait(fd, events, count, timeout)
          - epoll_pwait(fd, events, count, timeout, signals)
          - eventfd_read(fd, out)
          - eventfd_write(fd, value)
          - timerfd_settime(fd, flags, value, previous)
          - timerfd_gettime(fd, out)
          - inotify_add_watch(fd, path, events)
          - inotify_rm_watch(fd, watch)
      - value: [source, target]
        call:
          - sendfile(target, source, offset, size)
          - sendfile64(target, source, offset, size)
          - splice(source, source_offset, target, target_offset, size, flags)
          - copy_file_range(source, source_offset, target, target_offset, size, flags)
