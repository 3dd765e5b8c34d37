# The Linux kernel's own interfaces: copies from and to user space, allocators, error pointers, locks, and sleeping
# where that is not allowed.
#
# Much of the interface is macros, so the rules name the functions that those call. Their names are those of Linux 6.1.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./linux/user.yaml
  - ./linux/memory.yaml
  - ./linux/error-pointers.yaml
  - ./linux/locks.yaml
  - ./linux/sleeping.yaml
  - ./linux/strings.yaml
