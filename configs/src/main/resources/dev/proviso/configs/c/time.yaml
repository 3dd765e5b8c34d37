# <time.h>
defaults:
  mode: c-library

summaries:
  - call: time(out)
    sets: {"out[0]": return}
    ensures: return >= -1
  - call: clock()
    ensures: return >= -1
  - call: difftime(end, start)
    pure: true
  - call: timespec_get(out, base)
    writes: {out: sizeof(*out)}
  - call: clock_gettime(clock, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && out->tv_nsec in 0..999999999 && (return == 0 || errno > 0)
  - call: clock_getres(clock, out)
    changes: out
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: clock_settime(clock, value)
    reads: {value: sizeof(*value)}
    ensures: return in -1..0 && (return == 0 || errno > 0)

  # They return null only for a year that overflows, so no case makes them fail.
  - call: [gmtime(seconds), localtime(seconds)]
    reads: {seconds: sizeof(*seconds)}
    ensures: return != null || errno > 0
  - call:
      - gmtime_r(seconds, out)
      - localtime_r(seconds, out)
    reads: {seconds: sizeof(*seconds)}
    writes: {out: sizeof(*out)}
    ensures:
      - return == null || within(return, out)
      - out->tm_mon in 0..11 && out->tm_mday in 1..31 && out->tm_wday in 0..6 && out->tm_yday in 0..365
      - out->tm_hour in 0..23 && out->tm_min in 0..59 && out->tm_sec in 0..60
      - return != null || errno > 0
  # They ignore tm_wday and tm_yday, which callers leave unset, and normalize every field.
  - call: [mktime(fields), timegm(fields), timelocal(fields)]
    writes: {fields: sizeof(*fields)}
    ensures: errno >= 0

  - call: [asctime(value), ctime(value)]
    requires: value != null
    ensures: return != null || errno > 0
  - call:
      - asctime_r(value, buf)
      - ctime_r(value, buf)
    requires: value != null
    writes: {buf: 26}
    ensures:
      - return == null || within(return, buf)
      - strlen(buf) < 26 && (return != null || errno > 0)
  - call: strftime(buf, size, format, fields)
    strings: format
    requires: fields != null
    writes: {buf: size}
    ensures: return < max(size, 1)
  - call: strptime(text, format, fields)
    strings: [text, format]
    writes: {fields: sizeof(*fields)}
    ensures: return == null || within(return, text)
  - call: tzset()

  - call: timer_create(clock, event, timer)
    keeps: event
    writes: {timer: sizeof(*timer)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: timer_settime(timer, flags, value, previous)
    reads: {value: sizeof(*value)}
    changes: previous
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: timer_gettime(timer, out)
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: timer_delete(timer)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: nanosleep(duration, remaining)
    requires: duration != null
    changes: remaining
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: clock_nanosleep(clock, flags, duration, remaining)
    requires: duration != null
    changes: remaining
    ensures: return >= 0
