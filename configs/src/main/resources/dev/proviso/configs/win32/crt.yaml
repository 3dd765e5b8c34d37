# What Microsoft's C library adds, mostly the POSIX functions with an underscore and the wide forms of ISO C's.
defaults:
  mode: c-library

summaries:
  - call: &opening
      - _wfopen(path, mode)
      - _fsopen(path, mode, sharing)
      - _wfsopen(path, mode, sharing)
    strings: [path, mode]
    cases: &opened
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null && errno > 0
        note: Assuming that the stream cannot be opened
  - call: &piping
      - _popen(command, mode)
      - _wpopen(command, mode)
    strings: [command, mode]
    cases: *opened
  - call: _pclose(stream)
    requires: stream != null
  - call: &descriptors
      - _open(path, flags, ...)
      - _wopen(path, flags, ...)
    strings: path
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: _close(fd)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: _read(fd, buf, size)
    cases:
      - writes: {buf: size}
        ensures: return in 0..size - 1
      - writes: {buf: size}
        ensures: return == size
        note: Assuming that the read fills the buffer
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the read fails
  - call: _write(fd, buf, size)
    reads: {buf: size}
    ensures: return in -1..size && (return >= 0 || errno > 0)

  - call: &copies [_strdup(s), _wcsdup(s)]
    allocates: {bytes: (strlen(s) + 1) * sizeof(*s)}
    copies: {from: s, to: return, count: (strlen(s) + 1) * sizeof(*s)}
  - call: _aligned_malloc(size, alignment)
    allocates: {bytes: size, content: uninitialized}
  - call: _aligned_free(block)
  - call: &comparing
      - _stricmp(a, b)
      - _wcsicmp(a, b)
    pure: true
    strings: [a, b]
  # Unlike snprintf, they add no terminator to a text that fills the buffer, and return -1 for one that is longer.
  - call: &printing
      - _snprintf(buf, room, format, ...)
      - _snwprintf(buf, room, format, ...)
    strings: format
    writes: {buf: room * sizeof(*buf)}
    ensures: return >= -1 && (known(buf == null) || return <= room)
  - call: _wgetenv(name)
    strings: name
  - call: &numbers [_wtoi(s), _wtol(s), _atoi64(s)]
    pure: true
    strings: s

sources:
  - {call: _wgetenv(name), to: return, label: environment}
  - {call: "_read(fd, buf, size)", to: buf, when: return > 0, label: file}
  - entry: ::wmain(argc, argv)
    to: argv
    label: arguments
  - entry:
      - ::WinMain(instance, previous, command, show)
      - ::wWinMain(instance, previous, command, show)
    to: command
    label: arguments

propagators:
  - {call: *printing, from: [format, varargs], to: buf, overwrite: true}
  - {call: *numbers, from: s, to: return}

filters:
  - {call: *comparing, clean: a, when: return == 0 && !untrusted(b)}
  - {call: *comparing, clean: b, when: return == 0 && !untrusted(a)}

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: command-injection, call: *piping, at: command}
  - {id: command-injection, call: _wsystem(command), at: command}
  - id: command-injection
    call:
      - _execl(program, first, ...)
      - _execlp(program, first, ...)
      - _spawnl(mode, program, first, ...)
      - _spawnlp(mode, program, first, ...)
    at: [program, first, varargs]
  - id: command-injection
    call:
      - _execv(program, arguments)
      - _execvp(program, arguments)
      - _spawnv(mode, program, arguments)
      - _spawnvp(mode, program, arguments)
    at: [program, arguments]
  - {id: untrusted-search-path, call: [_putenv(setting), _wputenv(setting)], at: setting}
  - {id: path-traversal, call: *opening, at: path, ignore-labels: [stdin, file, environment, arguments]}
  - {id: path-traversal, call: *descriptors, at: path, ignore-labels: [stdin, file, environment, arguments]}

resources:
  - id: stream
    acquire:
      - {call: *opening, value: return, when: return != null, kind: fopen}
      - {call: *piping, value: return, when: return != null, kind: popen}
    release:
      - {call: _pclose(stream), value: stream, kind: popen}
  - id: descriptor
    acquire:
      - {call: *descriptors, value: return, when: return > 2}
    release:
      - {call: _close(fd), value: fd}
    use:
      - {call: [_read, _write], value: arg0}
  - id: memory
    acquire:
      - {call: *copies, value: return, when: return != null, kind: malloc}
      - {call: _aligned_malloc, value: return, when: return != null, kind: _aligned_malloc}
    release:
      - {call: _aligned_free(block), value: block, kind: _aligned_malloc}
    borrow:
      - {call: _wgetenv(name), value: return, when: return != null}
