# <sys/wait.h>. The status and the usage may be null.
defaults:
  mode: c-library

summaries:
  - call: wait(status)
    changes: status
    ensures: return >= -1 && return != 0 && (return > 0 || errno > 0)
  - call: waitpid(process, status, options)
    changes: status
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - wait3(status, options, usage)
      - wait4(process, status, options, usage)
    changes: [status, usage]
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: waitid(kind, id, out, options)
    changes: out
    ensures: return in -1..0 && (return == 0 || errno > 0)
