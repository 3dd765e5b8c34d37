# <utility> and <tuple>
summaries:
  # Casts: the result is the argument.
  - call: [std::move(value), std::as_const(value), std::move_if_noexcept(value), std::launder(value)]
    mode: function
    ensures: return == value
  # Generic code takes a forwarded unique_ptr on some paths only, as a map does for a new key. The caller often knows
  # which, so the pointer is no longer taken to be freed; see memory.yaml.
  - call: std::forward(value)
    mode: function
    sets: {value->$frees: 0}
    ensures: return == value
  - call: std::swap(a, b)
    mode: function
    changes: [a, b]
    cases:
      - when: number(a[0]) || pointer(a[0])
        sets: {"a[0]": "b[0]", "b[0]": "a[0]"}
      - when: "!number(a[0]) && !pointer(a[0])"
  - call: std::exchange(object, value)
    mode: function
    sets: {return: "object[0]", "object[0]": "value[0]"}
    ensures: number(return) || pointer(return) || return != null
  - call: std::to_underlying(value)
    mode: function
    ensures: return == value
  # Conditions have no wrap-around, and neither have these.
  - {call: "std::cmp_equal(a, b)", mode: function, ensures: return == (a == b)}
  - {call: "std::cmp_not_equal(a, b)", mode: function, ensures: return == (a != b)}
  - {call: "std::cmp_less(a, b)", mode: function, ensures: return == (a < b)}
  - {call: "std::cmp_less_equal(a, b)", mode: function, ensures: return == (a <= b)}
  - {call: "std::cmp_greater(a, b)", mode: function, ensures: return == (a > b)}
  - {call: "std::cmp_greater_equal(a, b)", mode: function, ensures: return == (a >= b)}
  # This is also how a structured binding names the members of a pair.
  - call: std::get(pair)
    mode: function
    cases:
      - {when: 'matches(signature(), "::get<0[^0-9]")', sets: {return: "&pair->first"}}
      - {when: 'matches(signature(), "::get<1[^0-9]")', sets: {return: "&pair->second"}}
  # What is assigned to a tie goes to the variables that it refers to, and their taint goes with the tuple's.
  - call: std::tie(first, second)
    changes: [first, second]
    sets: {return.$first: first, return.$second: second}
  - call: std::tie(first, second, third, ...)
    changes: [first, second, third, varargs]
    sets: {return.$first: first, return.$second: second, return.$third: third}
  - call: std::tuple::operator=(other)
    keeps: other
    changes: "known(this->$first != null) ? null : this"
    ensures: return == this

propagators:
  - call: std::swap(a, b)
    mode: function
    from: a
    to: b
    overwrite: true
  - call: std::swap(a, b)
    mode: function
    from: b
    to: a
    overwrite: true
  - call: std::exchange(object, value)
    from: object
    to: return
  - call: std::exchange(object, value)
    from: value
    to: object
    overwrite: true

  # A pair's members are public, so each keeps its own taint.
  - call: std::pair::pair(first, second)
    from: first
    to: this->first
  - call: std::pair::pair(first, second)
    from: second
    to: this->second
  - call: std::make_pair(first, second)
    from: first
    to: return.first
  - call: std::make_pair(first, second)
    from: second
    to: return.second
  - call:
      - std::pair::pair(other)
      - std::pair::operator=(other)
      - std::tuple::operator=(other)
    from: other
    to: this
    overwrite: true
  - call: std::tuple::tuple(...)
    from: varargs
    to: this
  - call: std::get(whole)
    mode: function
    from: whole
    to: return
    when: '!matches(signature(), "::get<[01][^0-9]") || !matches(type(whole), "::pair$")'
  - call: [std::make_tuple(...), std::ref(...), std::cref(...)]
    mode: function
    from: varargs
    to: return
