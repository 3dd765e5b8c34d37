# <stdlib.h>, apart from allocation.
defaults:
  mode: c-library

summaries:
  # The process
  - call: [abort(), exit(status), _Exit(status), quick_exit(status)]
    noreturn: true
  - call: [atexit(handler), at_quick_exit(handler)]
    requires: handler != null
  - call: on_exit(handler, argument)
    requires: handler != null
    keeps: argument
  # A null command asks whether there is a shell.
  - call: system(command)
    ensures: return >= -1 && (return >= 0 || errno > 0)

  # The environment. Programs often know that a variable is set, so no case makes getenv return null.
  - call: [getenv(name), secure_getenv(name)]
    strings: name
  - call: setenv(name, value, replace)
    strings: [name, value]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: unsetenv(name)
    strings: name
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: putenv(setting)
    strings: setting
    keeps: setting
    ensures: return == 0 || errno > 0
  - call: clearenv()

  # Numbers from text
  - call: [atoi(s), atol(s), atoll(s), atof(s)]
    pure: true
    strings: s
  - call:
      - strtol(s, end, base)
      - strtoll(s, end, base)
      - strtoul(s, end, base)
      - strtoull(s, end, base)
      - strtoq(s, end, base)
      - strtouq(s, end, base)
      - strtol_l(s, end, base, locale)
      - strtoll_l(s, end, base, locale)
      - strtoul_l(s, end, base, locale)
      - strtoull_l(s, end, base, locale)
    strings: s
    requires: base == 0 || base in 2..36
    ensures: within(end[0], s) && errno >= 0
  - call:
      - strtod(s, end)
      - strtof(s, end)
      - strtold(s, end)
      - strtod_l(s, end, locale)
      - strtof_l(s, end, locale)
      - strtold_l(s, end, locale)
    strings: s
    ensures: within(end[0], s) && errno >= 0

  # Arithmetic
  - call: [abs(n), labs(n), llabs(n)]
    pure: true
    ensures: return == max(n, -n)
  - call:
      - div(dividend, divisor)
      - ldiv(dividend, divisor)
      - lldiv(dividend, divisor)
    requires:
      - check: divisor != 0
        id: division-by-zero

  # Random numbers
  - call: [rand(), random(), lrand48()]
    ensures: return in 0..2147483647
  - call: mrand48()
    ensures: return in -2147483648..2147483647
  - call: rand_r(seed)
    writes: {seed: sizeof(*seed)}
    ensures: return in 0..2147483647
  - call: [srand(seed), srandom(seed), srand48(seed), drand48(), arc4random()]
  - call: arc4random_uniform(limit)
    ensures: return < max(limit, 1)
  - call: arc4random_buf(buf, size)
    writes: {buf: size}

  # Sorting. `changes` rather than `writes`, since the elements keep their taint.
  - call:
      - qsort(base, count, size, compare)
    requires:
      - compare != null
    reads: {base: count * size}
    changes: base
  - call: qsort_r(base, count, size, compare, argument)
    requires: compare != null
    reads: {base: count * size}
    changes: [base, argument]
  - call: bsearch(key, base, count, size, compare)
    requires: compare != null
    reads: {base: count * size}
    ensures: return == null || within(return, base)

  # Multibyte characters. A null destination asks for the length.
  - call: mblen(s, n)
    ensures: return in -1..n && errno >= 0
  - call: mbtowc(wide, s, n)
    changes: wide
    ensures: return in -1..n && errno >= 0
  - call: wctomb(s, wide)
    changes: s
    ensures: return in -1..16 && errno >= 0
  - call:
      - mbstowcs(dst, src, n)
      - wcstombs(dst, src, n)
    strings: src
    writes:
      dst: "known(dst == null) ? 0 : n * sizeof(*dst)"
    ensures: errno >= 0
  # Behind MB_CUR_MAX.
  - call: __ctype_get_mb_cur_max()
    ensures: return in 1..16

  # Files. The templates are filled in place and keep their length.
  - call:
      - mkstemp(template)
      - mkstemp64(template)
      - mkostemp(template, flags)
      - mkostemp64(template, flags)
      - mkstemps(template, suffix)
      - mkostemps(template, suffix, flags)
    strings: template
    requires: &writable
      - check: "!literal(template)"
        message: The template is filled in, so it must not be a string literal
    changes: template
    ensures: return >= -1 && strlen(template) == old(strlen(template)) && (return >= 0 || errno > 0)
  - call: [mkdtemp(template), mktemp(template)]
    strings: template
    requires: *writable
    changes: template
    ensures:
      - return == null || within(return, template)
      - strlen(template) == old(strlen(template)) && (return != null || errno > 0)
  - call: realpath(path, resolved)
    strings: path
    cases:
      - when: known(resolved == null)
        allocates: {content: unknown}
        ensures: return != null
      - when: "!known(resolved == null)"
        writes: {resolved: PATH_MAX}
        ensures: return == resolved && strlen(resolved) > 0 && strlen(resolved) < PATH_MAX
      - ensures: return == null && errno > 0
        note: Assuming that 'realpath' fails
  - call: canonicalize_file_name(path)
    strings: path
    allocates: {content: unknown}
    ensures: return != null || errno > 0

  # Terminals and the system
  - call: posix_openpt(flags)
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: [grantpt(fd), unlockpt(fd)]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: ptsname(fd)
    ensures: return != null || errno > 0
  - call: ptsname_r(fd, buf, size)
    cases:
      - writes: {buf: size}
        ensures: return == 0 && strlen(buf) < max(size, 1)
      - when: used(return)
        ensures: return != 0 && errno > 0
        note: Assuming that the descriptor is no pseudoterminal
  - call: getloadavg(averages, count)
    writes: {averages: count * sizeof(*averages)}
    ensures: return in -1..count

constants:
  PATH_MAX: 4096

sources:
  - call: [getenv(name), secure_getenv(name)]
    to: return
    label: environment

propagators:
  - call:
      - atoi(s)
      - atol(s)
      - atoll(s)
      - atof(s)
      - strtol(s, end, base)
      - strtoll(s, end, base)
      - strtoul(s, end, base)
      - strtoull(s, end, base)
      - strtoq(s, end, base)
      - strtouq(s, end, base)
      - strtol_l(s, end, base, locale)
      - strtoll_l(s, end, base, locale)
      - strtoul_l(s, end, base, locale)
      - strtoull_l(s, end, base, locale)
      - strtod(s, end)
      - strtof(s, end)
      - strtold(s, end)
      - strtod_l(s, end, locale)
      - strtof_l(s, end, locale)
      - strtold_l(s, end, locale)
    from: s
    to: return
  - call: [abs(n), labs(n), llabs(n)]
    from: n
    to: return
  - call:
      - div(dividend, divisor)
      - ldiv(dividend, divisor)
      - lldiv(dividend, divisor)
    from: [dividend, divisor]
    to: return
  - call:
      - mbstowcs(dst, src, n)
      - wcstombs(dst, src, n)
      - mbtowc(dst, src, n)
      - wctomb(dst, src)
    from: src
    to: dst
  # Resolving a path does not confine it.
  - call:
      - realpath(path, resolved)
      - canonicalize_file_name(path)
    from: path
    to: return

sinks:
  - id: command-injection
    call: system(command)
    at: command
  - id: untrusted-search-path
    call: putenv(setting)
    at: setting
  - id: untrusted-search-path
    call: setenv(name, value, replace)
    at: name
  # The value matters for the variables that steer loading.
  - id: untrusted-search-path
    call: setenv(name, value, replace)
    at: value
    unless: '!matches(name, "^LD_|PATH$")'
  - id: path-traversal
    call:
      - mkstemp(path)
      - mkstemp64(path)
      - mkostemp(path, flags)
      - mkstemps(path, suffix)
      - mkostemps(path, suffix, flags)
      - mkdtemp(path)
    at: path
    ignore-labels: [stdin, file, environment, arguments]

resources:
  - id: memory
    acquire:
      - call: realpath(path, resolved)
        value: return
        when: known(resolved == null) && return != null
        kind: malloc
      - call: canonicalize_file_name(path)
        value: return
        when: return != null
        kind: malloc
