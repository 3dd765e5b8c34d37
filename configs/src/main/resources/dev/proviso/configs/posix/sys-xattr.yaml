# <sys/xattr.h>. A size of 0 asks for the size that is needed.
defaults:
  mode: c-library

summaries:
  - call: &getting
      - getxattr(path, name, buf, size)
      - lgetxattr(path, name, buf, size)
      - fgetxattr(fd, name, buf, size)
    strings: name
    writes: {buf: size}
    ensures: return >= -1 && (size == 0 || return <= size) && (return >= 0 || errno > 0)
  - call: &listing
      - listxattr(path, buf, size)
      - llistxattr(path, buf, size)
      - flistxattr(fd, buf, size)
    writes: {buf: size}
    ensures: return >= -1 && (size == 0 || return <= size) && (return >= 0 || errno > 0)
  - call:
      - setxattr(path, name, value, size, flags)
      - lsetxattr(path, name, value, size, flags)
      - fsetxattr(fd, name, value, size, flags)
    strings: name
    reads: {value: size}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - removexattr(path, name)
      - lremovexattr(path, name)
      - fremovexattr(fd, name)
    strings: name
    ensures: return in -1..0 && (return == 0 || errno > 0)

sources:
  - {call: *getting, to: buf, label: file}
  - {call: *listing, to: buf, label: file}
