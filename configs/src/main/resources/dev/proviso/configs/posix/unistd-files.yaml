# <unistd.h>: descriptors and paths.
defaults:
  mode: c-library

summaries:
  # The other side decides how much arrives, so a full buffer is an outcome to handle: buf[return] is then outside it.
  - call: &reading
      - read(fd, buf, size)
      - pread(fd, buf, size, offset)
      - pread64(fd, buf, size, offset)
    cases:
      - writes: {buf: size}
        ensures: return in 0..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the read fills the buffer
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the read fails
  - call:
      - write(fd, buf, size)
      - pwrite(fd, buf, size, offset)
      - pwrite64(fd, buf, size, offset)
    # Only the first byte is asked for: the padding of a struct is commonly sent as it is.
    requires:
      - check: "!known(size in 1..0x7fffffff) || initialized(buf, 1)"
        message: The buffer that is sent was never set
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)
  - call:
      - lseek(fd, offset, whence)
      - lseek64(fd, offset, whence)
    # 3 and 4 are Linux's SEEK_DATA and SEEK_HOLE.
    requires: whence in 0..4
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: copy_file_range(from, from_offset, to, to_offset, size, flags)
    changes: [from_offset, to_offset]
    ensures: return in -1..size && (return >= 0 || errno > 0)

  - call:
      - close(fd)
      - fsync(fd)
      - fdatasync(fd)
      - syncfs(fd)
      - fchdir(fd)
      - fchown(fd, owner, group)
      - ftruncate(fd, length)
      - ftruncate64(fd, length)
      - lockf(fd, command, length)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: close_range(first, last, flags)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [sync(), closefrom(first)]
  - call: dup(fd)
    sets: {return.$socket: fd.$socket}
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - dup2(fd, target)
      - dup3(fd, target, flags)
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - pipe(fds)
      - pipe2(fds, flags)
    cases:
      - writes: {fds: 2 * sizeof(*fds)}
        ensures: return == 0 && fds[0] >= 0 && fds[1] >= 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the pipe cannot be made
  - call: isatty(fd)
    ensures: return in 0..1 && (return == 1 || errno > 0)
  - call: ttyname(fd)
    ensures: return != null || errno > 0
  - call: ttyname_r(fd, buf, size)
    cases:
      - writes: {buf: size}
        ensures: return == 0 && strlen(buf) < max(size, 1)
      - when: used(return)
        ensures: return > 0
        note: Assuming that the descriptor is no terminal

  - call:
      - access(path, mode)
      - euidaccess(path, mode)
      - faccessat(dir, path, mode, flags)
      - chdir(path)
      - chown(path, owner, group)
      - lchown(path, owner, group)
      - fchownat(dir, path, owner, group, flags)
      - rmdir(path)
      - truncate(path, length)
      - truncate64(path, length)
      - unlink(path)
      - unlinkat(dir, path, flags)
    strings: path
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: chroot(path)
    must-use: true
    strings: path
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: &linking
      - link(target, path)
      - linkat(target_dir, target, dir, path, flags)
      - symlink(target, path)
      - symlinkat(target, dir, path)
    strings: [target, path]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: pathconf(path, name)
    strings: path
    ensures: return >= -1 && errno >= 0
  - call: fpathconf(fd, name)
    ensures: return >= -1 && errno >= 0

  # It writes no terminator, and cuts a long target without a word.
  - call: &links
      - readlink(path, buf, size)
      - readlinkat(dir, path, buf, size)
    strings: path
    cases:
      - writes: {buf: size}
        ensures: return in 1..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the link's target fills the buffer
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the link cannot be read

  # glibc allocates the buffer when it is given none.
  - call: getcwd(buf, size)
    cases:
      - when: known(buf == null)
        allocates: {content: unknown}
        ensures: return != null
      - when: "!known(buf == null)"
        writes: {buf: size}
        ensures: return == buf && strlen(buf) > 0 && strlen(buf) < size
      - when: used(return)
        ensures: return == null && errno > 0
        note: Assuming that 'getcwd' fails
  - call: get_current_dir_name()
    allocates: {content: unknown}
    ensures: return != null || errno > 0
  - call: getwd(buf)
    writes: {buf: PATH_MAX}
    ensures: (return == null || return == buf) && strlen(buf) < PATH_MAX

constants:
  PATH_MAX: 4096

sources:
  # $socket is set by the calls that make a socket, or that only a socket allows.
  - call: *reading
    to: buf
    when: return > 0 && known(fd.$socket == 1)
    label: network
  - call: *reading
    to: buf
    when: return > 0 && known(fd == 0)
    label: stdin
  - call: *reading
    to: buf
    when: return > 0 && !known(fd == 0) && !known(fd.$socket in 1..2)
    label: file
  - call: *links
    to: buf
    when: return > 0
    label: file
  - call:
      - getcwd(buf, size)
      - get_current_dir_name()
    to: return
    label: environment
  - call: getwd(buf)
    to: buf
    label: environment
  - call: ttyname(fd)
    to: return
    label: environment
  - call: ttyname_r(fd, buf, size)
    to: buf
    label: environment

sinks:
  - id: path-traversal
    call:
      - chdir(path)
      - chroot(path)
      - chown(path, owner, group)
      - lchown(path, owner, group)
      - fchownat(dir, path, owner, group, flags)
      - rmdir(path)
    at: path
    ignore-labels: [stdin, file, environment, arguments]
  # These refuse a folder, so a last part that is ".." does no harm.
  - id: path-traversal
    call:
      - truncate(path, length)
      - truncate64(path, length)
      - unlink(path)
      - unlinkat(dir, path, flags)
      - readlink(path, buf, size)
      - readlinkat(dir, path, buf, size)
    at: path
    unless: known(path->$leaf == 1)
    ignore-labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call: *linking
    at: [target, path]
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - call: getcwd(buf, size)
        value: return
        when: known(buf == null) && return != null
        kind: malloc
      - call: get_current_dir_name()
        value: return
        when: return != null
        kind: malloc
