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
