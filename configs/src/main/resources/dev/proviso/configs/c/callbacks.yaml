# The functions that run a function of the program.
defaults:
  mode: c-library

callbacks:
  - call: thrd_create(thread, start, argument)
    calls: start
    with: argument
  - call: qsort(base, count, size, compare)
    calls: compare
    from: base
  - call: bsearch(key, base, count, size, compare)
    calls: compare
    with: key
    from: base
