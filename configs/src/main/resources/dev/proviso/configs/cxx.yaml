# The C++ standard library, in place of its bodies.
#
# An object's taint lies on the object itself, and what else is known of it in ghost fields such as this->$length.
# A method without a summary forgets those and keeps the taint, so only what adds knowledge is described.
#
# Overloads share a name and often a count. Where they differ, the general summary comes first and the more exact ones
# follow: the last one whose types fit is used, and pointer(x), number(x), rvalue(x) and type(x) tell the rest apart.
include:
  - ./checks.yaml
  - ./cxx/algorithm.yaml
  - ./cxx/array.yaml
  - ./cxx/containers.yaml
  - ./cxx/coroutine.yaml
  - ./cxx/filesystem.yaml
  - ./cxx/format.yaml
  - ./cxx/fstream.yaml
  - ./cxx/functional.yaml
  - ./cxx/initializer_list.yaml
  - ./cxx/iostream.yaml
  - ./cxx/iterator.yaml
  - ./cxx/loans.yaml
  - ./cxx/map.yaml
  - ./cxx/memory.yaml
  - ./cxx/mutex.yaml
  - ./cxx/new.yaml
  - ./cxx/optional.yaml
  - ./cxx/ranges.yaml
  - ./cxx/regex.yaml
  - ./cxx/span.yaml
  - ./cxx/stdexcept.yaml
  - ./cxx/string.yaml
  - ./cxx/string_view.yaml
  - ./cxx/utility.yaml
  - ./cxx/vector.yaml
