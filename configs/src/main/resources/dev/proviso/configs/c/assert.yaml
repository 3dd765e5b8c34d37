# <assert.h>: what a failed assertion calls in glibc and musl.
defaults:
  mode: c-library

summaries:
  - call: [__assert_fail, __assert_perror_fail, __assert]
    noreturn: true
