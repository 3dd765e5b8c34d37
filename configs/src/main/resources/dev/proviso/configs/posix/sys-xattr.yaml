# <sys/xattr.h>. A size of 0 asks for the size that is needed.
defaults:
  mode: c-library

summaries:
  - call: &getting
      - getxattr(path, name, buf, size)
      - lgetxattr(path, name, buf, size)
      - fgetxattr(fd, name, buf, size)
    strings: name
    cases: &reading
      - writes: {buf: size}
        ensures: return >= 0 && (size == 0 || return <= size)
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the attribute cannot be read
  - call: &listing
      - listxattr(path, buf, size)
      - llistxattr(path, buf, size)
      - flistxattr(fd, buf, size)
    cases: *reading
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
  - {call: *getting, to: buf, when: return >= 0, label: file}
  - {call: *listing, to: buf, when: return >= 0, label: file}
