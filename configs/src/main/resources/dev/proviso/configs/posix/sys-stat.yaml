# <sys/stat.h>, with <sys/statvfs.h> and <sys/vfs.h>.
defaults:
  mode: c-library

summaries:
  # No file system holds a file of 2 ** 61 bytes, so a sum with a size does not overflow.
  - call: &by-name
      - stat(path, out)
      - stat64(path, out)
      - lstat(path, out)
      - lstat64(path, out)
      - fstatat(dir, path, out, flags)
      - fstatat64(dir, path, out, flags)
    strings: path
    cases: &status
      - writes: {out: sizeof(*out)}
        ensures: return == 0 && out->st_size in 0..(1 << 61) && errno >= 0
      - &failure
        when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the file cannot be examined
  - call: &by-descriptor
      - fstat(fd, out)
      - fstat64(fd, out)
    cases: *status
  - call:
      - statx(dir, path, flags, mask, out)
      - statvfs(path, out)
      - statvfs64(path, out)
      - statfs(path, out)
      - statfs64(path, out)
    strings: path
    cases: &filling
      - writes: {out: sizeof(*out)}
        ensures: return == 0 && errno >= 0
      - *failure
  - call:
      - fstatvfs(fd, out)
      - fstatvfs64(fd, out)
      - fstatfs(fd, out)
      - fstatfs64(fd, out)
    cases: *filling

  - call: &changing
      - chmod(path, mode)
      - fchmodat(dir, path, mode, flags)
      - mkdir(path, mode)
      - mkdirat(dir, path, mode)
      - mkfifo(path, mode)
      - mkfifoat(dir, path, mode)
      - mknod(path, mode, device)
      - mknodat(dir, path, mode, device)
      - utimensat(dir, path, times, flags)
    strings: path
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - fchmod(fd, mode)
      - futimens(fd, times)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: umask(mask)
    ensures: return in 0..511

# Whoever writes a file chooses its size.
sources:
  - {call: *by-name, to: out->st_size, when: return == 0, label: file}
  - {call: *by-descriptor, to: out->st_size, when: return == 0, label: file}

# stat and access are no sinks: they are how a program looks at a path before it trusts it.
sinks:
  - id: path-traversal
    call: *changing
    at: path
    ignore-labels: [stdin, file, environment, arguments]
