# <setjmp.h>
defaults:
  mode: c-library

summaries:
  - call:
      - longjmp(env, value)
      - _longjmp(env, value)
      - siglongjmp(env, value)
    requires: env != null
    noreturn: true
  # The second return comes from a longjmp, before which anything may have happened. The first two are what macros call.
  - call:
      - _setjmp(env)
      - __sigsetjmp(env, mask)
      - setjmp(env)
    changes: env
    cases:
      - ensures: return == 0
      - changes: everything
        ensures: return != 0
        note: Assuming that a 'longjmp' returns here
