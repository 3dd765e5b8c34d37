# Spinlocks and mutexes.
#
# $atomic counts the spinlocks and RCU read sections that the path is in. A lock's name is that of its first member too,
# so spin_lock and the _raw function behind the macro spin_lock_irqsave mean the same one.
defaults:
  mode: function

checks:
  - id: spinlock-leak
    message: A function returns with a spinlock that its other exits release
    cwe: 667
    severity: error
    help: Unlock on every path. The next CPU that wants the lock spins forever.
  - id: spinlock-order
    message: A spinlock is taken twice, or released while it is not held
    cwe: 764
    severity: error
    help: Spinlocks are not recursive. Pair each lock with one unlock.
  - id: kernel-mutex-leak
    message: A function returns with a mutex that its other exits release
    cwe: 667
    help: Unlock on every path, commonly through one label at the function's end.
  - id: kernel-mutex-order
    message: A mutex is locked twice, or unlocked while it is not held
    cwe: 764
    severity: error
    help: The kernel's mutexes are not recursive. Pair each lock with one unlock.

summaries:
  - call: &locking [
      spin_lock(lock), spin_lock_bh(lock), spin_lock_irq(lock), _raw_spin_lock(lock), _raw_spin_lock_bh(lock),
      _raw_spin_lock_irq(lock), _raw_spin_lock_irqsave(lock)]
    requires: lock != null
    sets: &entering {$atomic: $atomic + 1}
  - call: &unlocking
      - spin_unlock(lock)
      - spin_unlock_bh(lock)
      - spin_unlock_irq(lock)
      - spin_unlock_irqrestore(lock, flags)
      - _raw_spin_unlock(lock)
      - _raw_spin_unlock_bh(lock)
      - _raw_spin_unlock_irq(lock)
      - _raw_spin_unlock_irqrestore(lock, flags)
      - __raw_spin_unlock(lock)
      - __raw_spin_unlock_bh(lock)
      - __raw_spin_unlock_irq(lock)
      - __raw_spin_unlock_irqrestore(lock, flags)
    requires: lock != null
    sets: &leaving {$atomic: "max($atomic - 1, 0)"}
  - call: &trying [spin_trylock(lock), spin_trylock_bh(lock), _raw_spin_trylock(lock)]
    requires: lock != null
    cases:
      - sets: *entering
        ensures: return == 1
      - ensures: return == 0
        note: Assuming that the lock is busy
  - call: spinlock_check(lock)
    ensures: return == lock
  - call: [rcu_read_lock(), rcu_read_lock_bh()]
    sets: *entering
  - call: [rcu_read_unlock(), rcu_read_unlock_bh()]
    sets: *leaving

  - call: &mutex-locking [mutex_lock(lock), "mutex_lock_nested(lock, class)"]
    requires: lock != null
  - call: &interruptible
      - mutex_lock_interruptible(lock)
      - mutex_lock_killable(lock)
      - mutex_lock_interruptible_nested(lock, class)
      - mutex_lock_killable_nested(lock, class)
    must-use: true
    requires: lock != null
    cases:
      - ensures: return == 0
      - ensures: return == -4
        note: Assuming that a signal ends the wait
  - call: mutex_trylock(lock)
    requires: lock != null
    cases:
      - ensures: return == 1
      - ensures: return == 0
        note: Assuming that the mutex is busy
  - call: mutex_unlock(lock)
    requires: lock != null

resources:
  - id: spinlock
    leaks: false
    held: locked
    states: [unlocked, locked]
    transitions:
      - {call: *locking, value: lock, from: unlocked, to: locked, message: The spinlock is taken twice}
      - {call: *trying, value: lock, when: return != 0, to: locked}
      - {call: *unlocking, value: lock, from: locked, to: unlocked, message: The spinlock is released while it is not held}
  - id: kernel-mutex
    noun: mutex
    leaks: false
    held: locked
    states: [unlocked, locked]
    transitions:
      - {call: *mutex-locking, value: lock, from: unlocked, to: locked, message: The mutex is locked twice}
      - {call: *interruptible, value: lock, when: return == 0, from: unlocked, to: locked, message: The mutex is locked twice}
      - {call: mutex_trylock(lock), value: lock, when: return != 0, to: locked}
      - {call: mutex_unlock(lock), value: lock, from: locked, to: unlocked, message: The mutex is unlocked while it is not held}
