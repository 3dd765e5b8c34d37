# <threads.h>. The calls that start or wait for a thread have no summary: it may change anything meanwhile.
defaults:
  mode: c-library

constants:
  mtx_recursive: 1
  thrd_success: 0

summaries:
  - call: mtx_init(mutex, type)
    writes: {mutex: sizeof(*mutex)}
    sets:
      mutex->$recursive: (type & mtx_recursive) != 0
  - call: [mtx_lock(mutex), mtx_unlock(mutex)]
    requires: mutex != null
    ensures: used(return) || return == thrd_success
  - call:
      - mtx_trylock(mutex)
      - mtx_timedlock(mutex, deadline)
      - mtx_destroy(mutex)
    requires: mutex != null
  - call: cnd_init(condition)
    writes: {condition: sizeof(*condition)}
  - call: [cnd_signal(condition), cnd_broadcast(condition), cnd_destroy(condition)]
    requires: condition != null
  - call: thrd_exit(result)
    noreturn: true
  - call: [thrd_current(), thrd_detach(thread), tss_get(key), tss_delete(key)]
  - call: tss_create(key, destructor)
    writes: {key: sizeof(*key)}
  - call: tss_set(key, value)
    keeps: value

resources:
  - id: mutex
    leaks: false
    held: locked
    # After a lock that failed, it is not known whether the thread holds the mutex.
    states: [unlocked, locked, unsure]
    acquire:
      - call: mtx_init(mutex, type)
        value: mutex
    release:
      - call: mtx_destroy(mutex)
        value: mutex
    transitions:
      - call: mtx_lock(mutex)
        value: mutex
        when: "!known(mutex->$recursive == 1)"
        from: [unlocked, unsure]
        to: unsure
        message: The mutex is locked twice
      - call: mtx_lock(mutex)
        value: mutex
        when: return == thrd_success && !known(mutex->$recursive == 1)
        to: locked
      - call:
          - mtx_trylock(mutex)
          - mtx_timedlock(mutex, deadline)
        value: mutex
        when: return == thrd_success
        to: locked
      - call: mtx_unlock(mutex)
        value: mutex
        when: "!known(mutex->$recursive == 1)"
        from: [locked, unsure]
        to: unlocked
        message: The mutex is unlocked while it is not locked
