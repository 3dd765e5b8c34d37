# <ranges> and the algorithms over ranges. A view is as untrusted as the range that it shows.
#
# The algorithms and the adaptors are objects, whose classes have names such as __for_each_fn in libstdc++, and
# __for_each or __for_each::__fn in libc++.
callbacks:
  - call:
      pattern: std::(.*::)?ranges::__(for_each|find_if|find_if_not|count_if|any_of|all_of|none_of|remove_if)(_fn|::__fn)?::operator\(\)
    calls: [arg1, arg2]
    from: [arg0, arg0->$data]
  - call:
      pattern: std::(.*::)?ranges::__(transform|copy_if)(_fn|::__fn)?::operator\(\)
    calls: [arg2, arg3]
    from: [arg0, arg0->$data]

propagators:
  - call:
      - pattern: std::(.*::)?ranges::(.*::)?operator\|
      - pattern: std::(.*::)?ranges::views::.*::operator\(\)
      - pattern: std::(.*::)?ranges::(.*::)?(_[CR]*(Begin|Data)|_Next|__(c?r?begin|c?data|next|prev|find|find_if|min|max|min_element|max_element)(_fn|::__fn)?)::operator\(\)
      - pattern: std::(.*::)?ranges::to
    from: [arg0, arg0->$data]
    to: return
  - call:
      pattern: std::(.*::)?ranges::(\w+_view::\w+_view|subrange::subrange)
    from: [arg0, arg0->$data]
    to: this
  - call:
      - pattern: std::(.*::)?ranges::(\w+_view|subrange|view_interface)::(c?begin|front|back|data|base|operator\[\])
      - pattern: std::(.*::)?ranges::\w+_view::\w*[iI]ter(ator)?::operator(\*|->|\[\])
    from: this
    to: return
  - call:
      pattern: std::(.*::)?ranges::__(copy|copy_if|move|transform)(_fn|::__fn)?::operator\(\)
    from: [arg0, arg0->$data]
    to: [arg1->$data, arg1->$container]
