# What many teams do not want: allocation can fail, no number may wrap, and local input is unsafe in paths and sizes.
# It suits programs that run with more privilege than their user, or where memory is limited.
include:
  - builtin:c
  - builtin:posix
  - builtin:cxx
  - ./strict/allocation.yaml
  - ./strict/arithmetic.yaml
  - ./strict/local-input.yaml
  - ./strict/local-input-cxx.yaml
