# <sys/resource.h>, with <sys/utsname.h>, <sys/sysinfo.h>, <sys/times.h> and <sys/random.h>.
defaults:
  mode: c-library

summaries:
  - call:
      - getrlimit(resource, out)
      - getrlimit64(resource, out)
      - getrusage(who, out)
      - uname(out)
      - sysinfo(out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - setrlimit(resource, limit)
      - setrlimit64(resource, limit)
    reads: {limit: sizeof(*limit)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: getpriority(kind, who)
    ensures: return in -20..19 && errno >= 0
  - call: setpriority(kind, who, priority)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: times(out)
    changes: out
    ensures: errno >= 0
  - call: [get_nprocs(), get_nprocs_conf()]
    ensures: return >= 1
  - call: getrandom(buf, size, flags)
    cases:
      - writes: {buf: size}
        ensures: return in 0..size
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that 'getrandom' fails
