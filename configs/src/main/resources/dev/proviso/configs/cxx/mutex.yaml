# <mutex> and <shared_mutex>: the states of the resource `mutex`, which rules about guarded members ask for.
#
# A guard's $mutex is what it unlocks. No call here demands a state, and a recursive mutex is never taken to be unlocked.
defaults:
  mode: method

summaries:
  - call: &guarding
      - std::lock_guard::lock_guard(m, ...)
      - std::scoped_lock::scoped_lock(m)
      - std::unique_lock::unique_lock(m, ...)
      - std::shared_lock::shared_lock(m, ...)
    writes: {this: sizeof(*this)}
    sets:
      this->$mutex: 'matches(type(m), "recursive|_lock$") ? null : m'
  - call: &unguarding
      - std::lock_guard::~lock_guard()
      - std::scoped_lock::~scoped_lock()
      - std::unique_lock::~unique_lock()
      - std::shared_lock::~shared_lock()
      - std::unique_lock::unlock()
      - std::shared_lock::unlock()
  - call: &guarding-again [std::unique_lock::lock(), std::shared_lock::lock()]

resources:
  - id: mutex
    leaks: false
    held: locked
    states: [unlocked, locked]
    transitions:
      - call: {pattern: 'std::(\w+::)?(recursive_|shared_)?(timed_)?mutex::lock(_shared)?'}
        value: this
        to: locked
      - call: {pattern: 'std::(\w+::)?(recursive_|shared_)?(timed_)?mutex::try_lock\w*'}
        value: this
        when: return != 0
        to: locked
      - call: {pattern: 'std::(\w+::)?(shared_)?(timed_)?mutex::unlock(_shared)?'}
        value: this
        to: unlocked
      - call: *guarding
        value: m
        when: '!matches(type(m), "_lock$") && !matches(signature(), "defer_lock")'
        to: locked
      - call: std::scoped_lock::scoped_lock(first, second, ...)
        value: [first, second, varargs]
        to: locked
      - call: *guarding-again
        value: this->$mutex
        to: locked
      - call: *unguarding
        value: this->$mutex
        to: unlocked
