# <ranges> and the algorithms over ranges. A view is as untrusted as the range that it shows.
#
# The algorithms and the adaptors are objects, whose classes have names such as __for_each_fn in libstdc++, and
# __for_each or __for_each::__fn in libc++.
summaries:
  # An adaptor that waits for its range keeps its function in $object.
  - call:
      pattern: std::(.*::)?ranges::views::.*::operator\(\)
      args: 1
    keeps: arg0
    changes: 'constant(arg0) || matches(type(arg0), "\(lambda\)$|^\(\)$") ? null : arg0'
    cases:
      - when: 'matches(type(arg0), "\(lambda\)$")'
        allocates: {value: return.$object, content: unknown}
        copies: {from: arg0, to: return.$object, count: sizeof(*arg0)}
        sets: {return.$object: return.$object}
        ensures: return.$object != null
      - when: 'matches(type(arg0), "^\(\)$")'
        sets: {return.$object: arg0}

  # views::iota counts from $from to $to, and its iterators have a $count.
  - call:
      pattern: std::(.*::)?ranges::views::(_Iota|__iota::__fn)::operator\(\)
      args: 2
    cases:
      - when: number(arg0[0]) && number(arg1[0])
        sets: {return.$from: "arg0[0]", return.$to: "arg1[0]"}
  - call: std::ranges::iota_view::begin()
    sets: {return.$count: this->$from, return.$counts: 1}
  - call: std::ranges::iota_view::end()
    sets: {return.$count: this->$to, return.$counts: 1}
  - call: [std::ranges::iota_view::_Iterator::operator*(), std::ranges::iota_view::__iterator::operator*()]
    ensures: return == this->$count
  - call: [std::ranges::iota_view::_Iterator::operator++(), std::ranges::iota_view::__iterator::operator++()]
    sets: {this->$count: this->$count + 1}
    ensures: return == this
  - call: std::ranges::operator==(a, b)
    mode: function
    cases:
      - when: known(a->$counts == 1 && b->$counts == 1)
        ensures: return == (a->$count == b->$count)

  - call:
      pattern: std::(.*::)?ranges::(.*::)?(_SSize|_Size|__s?size::__fn)::operator\(\)
    cases: &sizing
      - when: 'matches(type(arg0), "::(vector|deque|list|span)$")'
        ensures: return == arg0->$size
      - when: 'matches(type(arg0), "::basic_string(_view)?$")'
        ensures: return == arg0->$length
      - when: 'matches(type(arg0), "^\[\]$")'
        ensures: return == sizeof(arg0[0]) / sizeof(arg0[0][0])
  - call: [std::size(range), std::ssize(range)]
    mode: function
    cases: *sizing

callbacks:
  - call:
      pattern: std::(.*::)?ranges::(.*::)?operator\|
    calls: arg1->$object
    from: [arg0, arg0->$data]
  - call:
      pattern: std::(.*::)?ranges::views::.*::operator\(\)
      args: 2
    calls: arg1
    from: [arg0, arg0->$data]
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
