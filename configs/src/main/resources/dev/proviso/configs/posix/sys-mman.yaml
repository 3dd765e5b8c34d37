# <sys/mman.h>. A mapping may be unmapped in parts and extends to a whole page, so it is no resource and has no size.
defaults:
  mode: c-library

constants:
  MAP_ANONYMOUS: 0x20

summaries:
  # It fails with MAP_FAILED, not with null. An anonymous mapping takes any descriptor.
  - call: &mapping
      - mmap(address, size, protection, flags, fd, offset)
      - mmap64(address, size, protection, flags, fd, offset)
    requires:
      - check: "!known(size == 0)"
        message: A mapping of 0 bytes always fails
    ensures: errno >= 0
  - call: mremap(address, size, new_size, flags, ...)
    ensures: errno >= 0
  - call:
      - munmap(address, size)
      - mprotect(address, size, protection)
      - msync(address, size, flags)
      - madvise(address, size, advice)
      - mlock(address, size)
      - munlock(address, size)
      - mlockall(flags)
      - munlockall()
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: posix_madvise(address, size, advice)
    ensures: return >= 0
  - call:
      - shm_open(name, flags, mode)
      - memfd_create(name, flags)
    strings: name
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: shm_unlink(name)
    strings: name
    ensures: return in -1..0 && (return == 0 || errno > 0)

# A read-only or private view of a file is input. A shared, writable one is commonly the program's own memory.
sources:
  - call: *mapping
    to: return
    when: >-
      !known(fd == -1) && known((flags & MAP_ANONYMOUS) == 0)
      && (known(protection == PROT_READ) || (known((protection & PROT_READ) != 0) && known((flags & MAP_PRIVATE) != 0)))
    label: file

propagators:
  - call: mremap(address, size, new_size, flags, ...)
    from: address
    to: return
