# <fcntl.h>, with <sys/file.h> and <sys/ioctl.h>.
defaults:
  mode: c-library

summaries:
  # Using the -1 of a failed open earns EBADF and nothing worse, so the failure is no case of its own.
  - call:
      - open(path, flags)
      - open64(path, flags)
      - openat(dir, path, flags)
      - openat64(dir, path, flags)
    strings: path
    requires:
      - check: "!known((flags & O_CREAT) != 0)"
        message: O_CREAT is given without a mode, so the new file's permissions are arbitrary
      - check: "!known((flags & O_TMPFILE) == O_TMPFILE)"
        message: O_TMPFILE is given without a mode, so the new file's permissions are arbitrary
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - open(path, flags, mode)
      - open64(path, flags, mode)
      - openat(dir, path, flags, mode)
      - openat64(dir, path, flags, mode)
      - creat(path, mode)
      - creat64(path, mode)
    strings: path
    ensures: return >= -1 && (return >= 0 || errno > 0)

  # The command decides what the last argument is, and what becomes of it.
  - call:
      - fcntl(fd, command, ...)
      - fcntl64(fd, command, ...)
      - ioctl(fd, request, ...)
    changes: varargs
    ensures: return != -1 || errno > 0
  - call: flock(fd, operation)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - fallocate(fd, mode, offset, length)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  # These return the error number.
  - call:
      - posix_fadvise(fd, offset, length, advice)
      - posix_fallocate(fd, offset, length)
      - posix_fallocate64(fd, offset, length)
    ensures: return >= 0
  - call: splice(from, from_offset, to, to_offset, size, flags)
    changes: [from_offset, to_offset]
    ensures: return in -1..size && (return >= 0 || errno > 0)

sinks:
  - id: path-traversal
    call:
      - open(path, flags, ...)
      - open64(path, flags, ...)
      - openat(dir, path, flags, ...)
      - openat64(dir, path, flags, ...)
      - creat(path, mode)
      - creat64(path, mode)
    at: path
    unless: known(path->$leaf == 1)
    ignore-labels: [stdin, file, environment, arguments]
