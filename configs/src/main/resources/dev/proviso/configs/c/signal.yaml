# <signal.h>. The calls that wait for a signal have no summary: its handler may change anything meanwhile.
defaults:
  mode: c-library

summaries:
  - call: signal(number, handler)
    ensures: errno >= 0
  - call:
      - kill(process, number)
      - killpg(group, number)
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - sigaction(number, action, previous)
      - sigprocmask(how, action, previous)
    changes: previous
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: pthread_sigmask(how, set, previous)
    changes: previous
    ensures: return >= 0
  - call: sigaltstack(stack, previous)
    keeps: stack
    changes: previous
    ensures: return in -1..0 && (return == 0 || errno > 0)

  - call: [sigemptyset(set), sigfillset(set), sigpending(set)]
    writes: {set: sizeof(*set)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - sigaddset(set, number)
      - sigdelset(set, number)
    writes: {set: sizeof(*set)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: sigismember(set, number)
    reads: {set: sizeof(*set)}
    ensures: return in -1..1 && (return >= 0 || errno > 0)
  - call: psignal(number, prefix)

  # Behind SIGRTMIN and SIGRTMAX.
  - call: [__libc_current_sigrtmin(), __libc_current_sigrtmax()]
    pure: true
    ensures: return > 0
