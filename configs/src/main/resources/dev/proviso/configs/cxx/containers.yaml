# Taint in every container: one untrusted element makes the container untrusted, and with it all that comes out.
#
# The names are patterns, since some twenty classes share these methods. What is known of the elements themselves is
# in vector.yaml and map.yaml. While $used is known every element is, with its own taint, and these rules stand back.
defaults:
  mode: method

propagators:
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|queue|priority_queue|stack)::(push|emplace)(_back|_front)?
    from: [arg0, arg1, arg2]
    to: this
    when: "!known(this->$used in 0..4096)"
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|(unordered_)?(multi)?(map|set))::(insert(_after|_or_assign)?|emplace(_hint|_after)?|try_emplace|assign|merge|splice|operator=)
    from: [arg0, arg1, arg2]
    to: this
    when: "!known(this->$used in 0..4096)"
  - call:
      pattern: std::(.*::)?(vector::vector|deque::deque|list::list|(unordered_)?(multi)?(map|set)::(unordered_)?(multi)?(map|set))
    from: arg0
    to: this
    when: "!number(arg0) && !known(this->$used in 0..4096)"
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|span|initializer_list|queue|priority_queue|stack|basic_string|basic_string_view|(unordered_)?(multi)?(map|set))::c?begin
    from: this
    to: return
    when: "!known(this->$used in 0..4096)"
  - call:
      pattern: std::.*::c?rbegin
    from: this
    to: return
  - call:
      pattern: std::(.*::)?(unordered_)?(multi)?(map|set)::(find|lower_bound|upper_bound|equal_range)
    from: this
    to: return
  - call: &swapping {pattern: "std::.*::swap", args: 1, system-header: true}
    from: this
    to: arg0
    overwrite: true
  - call: *swapping
    from: arg0
    to: this
    overwrite: true

  # An element that points to a string is untrusted with its container. One that points to an object is not: a single
  # untrusted field of one such object would spread to every field of them all.
  - call: &elements
      - pattern: std::(.*::)?(vector|deque|list|forward_list|span|queue|priority_queue|stack|(unordered_)?map)::(front|back|top|data|at|operator\[\])
      - pattern: (std|__gnu_cxx)::.*[iI]ter(ator)?::operator(\*|->|\[\])
    from: this
    to: return
    when: "!pointer(return[0]) && !known(this->$used in 0..4096)"
  - call: *elements
    from: this
    to: return
    when: pointer(return[0]) && sizeof(*return[0]) == 1 && !known(this->$used in 0..4096)

filters:
  # A key that a set or a map already holds is as good as chosen from a list.
  - call:
      pattern: std::(.*::)?(unordered_)?(map|set)::(count|contains)
    clean: arg0
    when: return != 0
