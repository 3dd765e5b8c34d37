# The sinks of builtin:c and builtin:posix once more, for the labels that they ignore.
defaults:
  mode: c-library

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

sinks:
  - id: path-traversal
    call:
      - fopen_s(out, path, mode)
      - fopen(path, mode)
      - fopen64(path, mode)
      - freopen(path, mode, stream)
      - freopen64(path, mode, stream)
      - remove(path)
      - mkstemp(path)
      - mkstemp64(path)
      - mkostemp(path, flags)
      - mkstemps(path, suffix)
      - mkostemps(path, suffix, flags)
      - mkdtemp(path)
      - opendir(path)
      - scandir(path, out, filter, compare)
      - scandir64(path, out, filter, compare)
      - open(path, flags, ...)
      - open64(path, flags, ...)
      - openat(dir, path, flags, ...)
      - openat64(dir, path, flags, ...)
      - creat(path, mode)
      - creat64(path, mode)
      - glob(path, flags, on_error, out)
      - posix_spawn_file_actions_addopen(actions, fd, path, flags, mode)
      - chmod(path, mode)
      - fchmodat(dir, path, mode, flags)
      - mkdir(path, mode)
      - mkdirat(dir, path, mode)
      - mkfifo(path, mode)
      - mkfifoat(dir, path, mode)
      - mknod(path, mode, device)
      - mknodat(dir, path, mode, device)
      - utimensat(dir, path, times, flags)
      - utime(path, times)
      - utimes(path, times)
      - lutimes(path, times)
      - chdir(path)
      - chroot(path)
      - chown(path, owner, group)
      - lchown(path, owner, group)
      - fchownat(dir, path, owner, group, flags)
      - rmdir(path)
      - truncate(path, length)
      - truncate64(path, length)
      - unlink(path)
      - unlinkat(dir, path, flags)
      - readlink(path, buf, size)
      - readlinkat(dir, path, buf, size)
    at: path
    labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - rename(path, target)
      - renameat(dir, path, target_dir, target)
      - renameat2(dir, path, target_dir, target, flags)
    at: [path, target]
    labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - link(target, path)
      - linkat(target_dir, target, dir, path, flags)
      - symlink(target, path)
      - symlinkat(target, dir, path)
    at: [target, path]
    labels: [stdin, file, environment, arguments]
  - id: untrusted-allocation-size
    call:
      - malloc(size)
      - valloc(size)
      - alloca(size)
      - __builtin_variable_length_array(size)
      - aligned_alloc(alignment, size)
      - memalign(alignment, size)
      - posix_memalign(out, alignment, size)
      - realloc(block, size)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    labels: [stdin, file, environment, arguments]
  - id: untrusted-allocation-size
    call:
      - calloc(count, size)
      - reallocarray(block, count, size)
    at: [count, size]
    unless: count <= PROVISO_ALLOCATION_LIMIT && size <= PROVISO_ALLOCATION_LIMIT
    labels: [stdin, file, environment, arguments]
