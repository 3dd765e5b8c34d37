# <sys/time.h> and <utime.h>
defaults:
  mode: c-library

summaries:
  - call: gettimeofday(out, zone)
    changes: zone
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && out->tv_usec in 0..999999 && (return == 0 || errno > 0)
  - call: getitimer(timer, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: setitimer(timer, value, previous)
    changes: previous
    ensures: return in -1..0 && (return == 0 || errno > 0)
  # Null times mean now.
  - call: &touching
      - utime(path, times)
      - utimes(path, times)
      - lutimes(path, times)
    strings: path
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - futimes(fd, times)
      - settimeofday(value, zone)
    ensures: return in -1..0 && (return == 0 || errno > 0)

sinks:
  - id: path-traversal
    call: *touching
    at: path
    ignore-labels: [stdin, file, environment, arguments]
