# The ISO C library, with what POSIX and glibc add to the same headers.
#
# Four habits run through these files:
# - `cases` fork the path, so they stand only where a failure must be handled or where outcomes differ in what
#   they leave behind. Elsewhere `ensures` gives the range of the result.
# - A call that fails stores nothing, so `writes` stands in the case of success. Where the code discards the result, it
#   has decided that the call succeeds, and `used(return)` keeps the failure away.
# - `requires` holds only what is a bug to break. An argument that merely earns EINVAL or EBADF is not required.
# - A function that may set errno mentions it, if only as `errno >= 0`, so that its old value is forgotten.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./c/assert.yaml
  - ./c/borrowed.yaml
  - ./c/callbacks.yaml
  - ./c/ctype.yaml
  - ./c/errno.yaml
  - ./c/inttypes.yaml
  - ./c/locale.yaml
  - ./c/math.yaml
  - ./c/setjmp.yaml
  - ./c/signal.yaml
  - ./c/stdio.yaml
  - ./c/stdio-formats.yaml
  - ./c/stdio-input.yaml
  - ./c/stdlib.yaml
  - ./c/stdlib-memory.yaml
  - ./c/string.yaml
  - ./c/threads.yaml
  - ./c/time.yaml
  - ./c/validators.yaml
  - ./c/wchar.yaml
  - ./c/wchar-io.yaml
  - ./c/wctype.yaml
  - ./c/annex-k.yaml

# argc stays trusted: the system has already bounded it, and it is the true size of argv.
sources:
  - entry:
      - ::main(argc, argv)
      - ::main(argc, argv, envp)
    to: argv
    label: arguments
  - entry: ::main(argc, argv, envp)
    to: envp
    label: environment
