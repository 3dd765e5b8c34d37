# <unistd.h> and <getopt.h>: processes, users and the system.
defaults:
  mode: c-library

summaries:
  - call: _exit(status)
    noreturn: true
  - call: [fork(), vfork(), setsid(), getsid(process), getpgid(process), tcgetpgrp(fd)]
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: [getpid(), gettid(), getpgrp()]
    ensures: return > 0
  - call: getppid()
    ensures: return >= 0
  - call:
      - setpgid(process, group)
      - tcsetpgrp(fd, group)
      - daemon(keep_directory, keep_streams)
      - usleep(microseconds)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: nice(increment)
    ensures: return in -20..19 && errno >= 0
  - call: alarm(seconds)
  - call: sleep(seconds)
    ensures: return in 0..seconds

  # They return only when they fail.
  - call:
      - execl(path, first, ...)
      - execlp(path, first, ...)
    strings: path
    requires:
      - check: "count(varargs) == 0 ? !known(first != null) : !known(last(varargs) != 0)"
        message: The list of arguments does not end with a null pointer
    ensures: return == -1 && errno > 0
  - call: execle(path, first, ...)
    strings: path
    ensures: return == -1 && errno > 0
  - call: &vectored
      - execv(path, arguments)
      - execvp(path, arguments)
      - execve(path, arguments, environment)
      - execvpe(path, arguments, environment)
    strings: path
    ensures: return == -1 && errno > 0
  - call: fexecve(fd, arguments, environment)
    ensures: return == -1 && errno > 0

  # A program that goes on after one of these has failed keeps the privileges that it meant to drop.
  - call:
      - setuid(user)
      - seteuid(user)
      - setreuid(real, effective)
      - setresuid(real, effective, saved)
      - setgid(group)
      - setegid(group)
      - setregid(real, effective)
      - setresgid(real, effective, saved)
    must-use: true
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [getuid(), geteuid(), getgid(), getegid(), gethostid()]
  - call:
      - getresuid(real, effective, saved)
      - getresgid(real, effective, saved)
    writes: {real: sizeof(*real), effective: sizeof(*effective), saved: sizeof(*saved)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: getgroups(count, groups)
    writes: {groups: count * sizeof(*groups)}
    ensures: return >= -1 && (count == 0 || return <= count) && (return >= 0 || errno > 0)
  - call: getlogin()
    ensures: return != null || errno > 0
  - call: getlogin_r(buf, size)
    cases:
      - writes: {buf: size}
        ensures: return == 0 && strlen(buf) < max(size, 1)
      - when: used(return)
        ensures: return > 0
        note: Assuming that nobody is logged in
  - call: getpass(prompt)
    strings: prompt
    ensures: return != null || errno > 0

  - call:
      - gethostname(buf, size)
      - getdomainname(buf, size)
    writes: {buf: size}
    ensures: return in -1..0 && strlen(buf) < max(size, 1) && (return == 0 || errno > 0)
  - call: getentropy(buf, size)
    cases:
      - writes: {buf: size}
        ensures: return == 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that 'getentropy' fails
  - call: sethostname(name, size)
    reads: {name: size}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sysconf(name)
    ensures: return >= -1 && errno >= 0
  - call: confstr(name, buf, size)
    writes: {buf: size}
    ensures: errno >= 0
  - call: [getpagesize(), getdtablesize()]
    pure: true
    ensures: return > 0
  - call: swab(src, dst, n)
    reads:
      src: max(n, 0)
    writes:
      dst: max(n, 0)

  # The result is one of the program's own option letters, so it is trusted. The option's argument is not.
  - call: getopt(count, arguments, letters)
    strings: letters
    sets: &progress {"::optarg": unknown(), "::optind": unknown(), "::optopt": unknown()}
    ensures: return in -1..255
  - call:
      - getopt_long(count, arguments, letters, options, index)
      - getopt_long_only(count, arguments, letters, options, index)
    strings: letters
    changes: [options, index]
    sets: *progress

sources:
  - variable: [environ, __environ]
    label: environment
  - variable: optarg
    label: arguments
  - call: getlogin()
    to: return
    label: environment
  - call:
      - getlogin_r(buf, size)
      - gethostname(buf, size)
      - getdomainname(buf, size)
    to: buf
    label: environment
  - call: getgroups(count, groups)
    to: groups
    label: environment
  - call: getpass(prompt)
    to: return
    label: stdin

propagators:
  - call: swab(src, dst, n)
    from: src
    to: dst

# An argument counts as much as the program: a shell runs it, and most other programs have an option that does.
sinks:
  - id: command-injection
    call:
      - execl(path, first, ...)
      - execlp(path, first, ...)
      - execle(path, first, ...)
    at: [path, first, varargs]
  - id: command-injection
    call: *vectored
    at: [path, arguments]
  - id: command-injection
    call: fexecve(fd, arguments, environment)
    at: arguments
  # LD_PRELOAD is set there. Passing on the program's own environment changes nothing.
  - id: untrusted-search-path
    call:
      - execve(path, arguments, environment)
      - execvpe(path, arguments, environment)
      - fexecve(fd, arguments, environment)
    at: environment
    ignore-labels: environment
