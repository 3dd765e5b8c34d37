# <errno.h>: the macro errno reads through this function.
defaults:
  mode: c-library

summaries:
  - call: __errno_location()
    ensures: return == &errno
