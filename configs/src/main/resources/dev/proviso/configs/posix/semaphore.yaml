# <semaphore.h>. The calls that wait have no summary: another thread may change anything meanwhile.
defaults:
  mode: c-library

summaries:
  - call: sem_init(semaphore, shared, value)
    writes: {semaphore: sizeof(*semaphore)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [sem_post(semaphore), sem_destroy(semaphore), sem_close(semaphore)]
    requires: semaphore != null
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sem_getvalue(semaphore, out)
    requires: semaphore != null
    writes: {out: sizeof(*out)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sem_open(name, flags, ...)
    strings: name
    ensures: errno >= 0
  - call: sem_unlink(name)
    strings: name
    ensures: return in -1..0 && (return == 0 || errno > 0)
