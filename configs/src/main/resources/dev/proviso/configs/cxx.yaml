# The C++ standard library, in place of its bodies.
include:
  - ./checks.yaml
  - ./cxx/new.yaml
