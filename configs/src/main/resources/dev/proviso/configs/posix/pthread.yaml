# <pthread.h> and <sched.h>. These return an error number and leave errno alone.
#
# The calls that start or wait for a thread have no summary: it may change anything meanwhile.
defaults:
  mode: c-library

summaries:
  - call: pthread_exit(result)
    keeps: result
    noreturn: true
  - call: pthread_self()
    pure: true
  - call: pthread_equal(a, b)
    pure: true
    ensures: (return != 0) == (a == b)
  - call:
      - pthread_detach(thread)
      - pthread_cancel(thread)
      - pthread_kill(thread, number)
      - pthread_key_delete(key)
    ensures: return >= 0
  - call:
      - pthread_setcancelstate(value, previous)
      - pthread_setcanceltype(value, previous)
    changes: previous
    ensures: return >= 0
  - call: pthread_setname_np(thread, name)
    strings: name
    ensures: return >= 0
  - call: pthread_getname_np(thread, buf, size)
    writes: {buf: size}
    ensures: return >= 0
  - call: pthread_getspecific(key)
  - call: pthread_setspecific(key, value)
    keeps: value
    ensures: return >= 0

  # Attributes may make a mutex recursive, and then locking it twice is no fault.
  - call: pthread_mutex_init(mutex, attributes)
    writes: {mutex: sizeof(*mutex)}
    sets:
      mutex->$recursive: "!known(attributes == null)"
    ensures: return >= 0
  # Only a robust or error-checking mutex fails, so for code that ignores the result the lock is taken.
  - call: pthread_mutex_lock(mutex)
    requires: mutex != null
    ensures: &locking return >= 0 && (used(return) || return == 0)
  # The same, where glibc's field shows that an initializer has made the mutex recursive.
  - call: pthread_mutex_lock(mutex)
    requires: mutex != null
    sets:
      mutex->$recursive: >-
        known(mutex->$recursive == 1) || known(mutex->__data.__kind == 1) || known(initial(mutex->__data.__kind) == 1)
    ensures: *locking
  - call:
      - pthread_mutex_trylock(object)
      - pthread_mutex_timedlock(object, deadline)
      - pthread_mutex_unlock(object)
      - pthread_mutex_consistent(object)
      - pthread_mutex_destroy(object)
      - pthread_rwlock_rdlock(object)
      - pthread_rwlock_wrlock(object)
      - pthread_rwlock_tryrdlock(object)
      - pthread_rwlock_trywrlock(object)
      - pthread_rwlock_unlock(object)
      - pthread_rwlock_destroy(object)
      - pthread_spin_lock(object)
      - pthread_spin_trylock(object)
      - pthread_spin_unlock(object)
      - pthread_spin_destroy(object)
      - pthread_cond_signal(object)
      - pthread_cond_broadcast(object)
      - pthread_cond_destroy(object)
      - pthread_barrier_destroy(object)
      - pthread_attr_destroy(object)
      - pthread_attr_setdetachstate(object, state)
      - pthread_attr_setstacksize(object, size)
      - pthread_attr_setguardsize(object, size)
      - pthread_attr_setscope(object, scope)
      - pthread_attr_setschedpolicy(object, policy)
      - pthread_mutexattr_destroy(object)
      - pthread_mutexattr_settype(object, type)
      - pthread_mutexattr_setpshared(object, shared)
      - pthread_mutexattr_setrobust(object, robust)
      - pthread_condattr_destroy(object)
      - pthread_condattr_setclock(object, clock)
    requires: object != null
    ensures: return >= 0
  - call:
      - pthread_attr_init(out)
      - pthread_mutexattr_init(out)
      - pthread_condattr_init(out)
      - pthread_cond_init(out, attributes)
      - pthread_rwlock_init(out, attributes)
      - pthread_spin_init(out, shared)
      - pthread_barrier_init(out, attributes, count)
      - pthread_key_create(out, destructor)
    writes: {out: sizeof(*out)}
    ensures: return >= 0
  - call:
      - pthread_attr_getdetachstate(attributes, out)
      - pthread_attr_getstacksize(attributes, out)
      - pthread_mutexattr_gettype(attributes, out)
    requires: attributes != null
    writes: {out: sizeof(*out)}
    ensures: return >= 0

  - call: [sched_get_priority_min(policy), sched_get_priority_max(policy), sched_getcpu()]
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: sched_getaffinity(process, size, set)
    writes: {set: size}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sched_setaffinity(process, size, set)
    reads: {set: size}
    ensures: return in -1..0 && (return == 0 || errno > 0)

resources:
  - id: mutex
    leaks: false
    held: locked
    # After a lock that failed, the thread may hold the mutex, as with EOWNERDEAD, or not.
    states: [unlocked, locked, unsure]
    acquire:
      - call: pthread_mutex_init(mutex, attributes)
        value: mutex
    release:
      - call: pthread_mutex_destroy(mutex)
        value: mutex
        when: return == 0
    transitions:
      - call: pthread_mutex_lock(mutex)
        value: mutex
        when: "!known(mutex->$recursive == 1)"
        from: [unlocked, unsure]
        to: unsure
        message: The mutex is locked twice
      - call: pthread_mutex_lock(mutex)
        value: mutex
        when: return == 0 && !known(mutex->$recursive == 1)
        to: locked
      - call:
          - pthread_mutex_trylock(mutex)
          - pthread_mutex_timedlock(mutex, deadline)
        value: mutex
        when: return == 0 && !known(mutex->$recursive == 1)
        to: locked
      - call: pthread_mutex_unlock(mutex)
        value: mutex
        when: "!known(mutex->$recursive == 1)"
        from: [locked, unsure]
        to: unlocked
        message: The mutex is unlocked while it is not locked
      - call:
          - pthread_cond_wait(condition, mutex)
          - pthread_cond_timedwait(condition, mutex, deadline)
        value: mutex
        when: "!known(mutex->$recursive == 1)"
        from: [locked, unsure]
        to: locked
        message: The thread waits on a condition without holding the mutex
      - call: pthread_mutex_destroy(mutex)
        value: mutex
        from: [unlocked, unsure]
        message: The mutex is destroyed while it is locked
