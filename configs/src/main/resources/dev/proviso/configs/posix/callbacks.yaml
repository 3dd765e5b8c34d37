# The functions that run a function of the program.
defaults:
  mode: c-library

callbacks:
  - call: pthread_create(thread, attributes, start, argument)
    calls: start
    with: argument
  - call: clone(start, stack, flags, argument, ...)
    calls: start
    with: argument
