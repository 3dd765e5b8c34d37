# <sys/stat.h>, with <sys/statvfs.h> and <sys/vfs.h>.
defaults:
  mode: c-library

summaries:
  - call:
      - stat(path, out)
      - stat64(path, out)
      - lstat(path, out)
      - lstat64(path, out)
      - fstatat(dir, path, out, flags)
      - fstatat64(dir, path, out, flags)
    strings: path
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && out->st_size >= 0 && (return == 0 || errno > 0)
  - call:
      - fstat(fd, out)
      - fstat64(fd, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && out->st_size >= 0 && (return == 0 || errno > 0)
  - call:
      - statx(dir, path, flags, mask, out)
      - statvfs(path, out)
      - statvfs64(path, out)
      - statfs(path, out)
    strings: path
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - fstatvfs(fd, out)
      - fstatfs(fd, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)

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

# stat and access are no sinks: they are how a program looks at a path before it trusts it.
sinks:
  - id: path-traversal
    call: *changing
    at: path
    ignore-labels: [stdin, file, environment, arguments]
