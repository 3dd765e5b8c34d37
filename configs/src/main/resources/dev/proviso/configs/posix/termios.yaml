# <termios.h>
defaults:
  mode: c-library

summaries:
  - call: tcgetattr(fd, out)
    cases:
      - writes: {out: sizeof(*out)}
        ensures: return == 0 && errno >= 0
      - when: used(return)
        ensures: return == -1 && errno > 0
        note: Assuming that the descriptor is no terminal
  - call: tcsetattr(fd, moment, settings)
    reads: {settings: sizeof(*settings)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - tcdrain(fd)
      - tcflush(fd, queue)
      - tcflow(fd, action)
      - tcsendbreak(fd, duration)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [cfgetispeed(settings), cfgetospeed(settings)]
    requires: settings != null
  - call:
      - cfsetispeed(settings, speed)
      - cfsetospeed(settings, speed)
      - cfsetspeed(settings, speed)
    writes: {settings: sizeof(*settings)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: cfmakeraw(settings)
    writes: {settings: sizeof(*settings)}
