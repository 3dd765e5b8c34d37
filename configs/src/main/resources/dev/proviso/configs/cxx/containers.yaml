# Taint in every container: one untrusted element makes the container untrusted, and with it all that comes out.
#
# The names are patterns, since some twenty classes share these methods. What is known of the elements themselves is
# in vector.yaml and map.yaml.
defaults:
  mode: method

propagators:
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|queue|priority_queue|stack)::(push|emplace)(_back|_front)?
    from: [arg0, arg1, arg2]
    to: this
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|(unordered_)?(multi)?(map|set))::(insert(_after|_or_assign)?|emplace(_hint|_after)?|try_emplace|assign|merge|splice|operator=)
    from: [arg0, arg1, arg2]
    to: this
  - call:
      pattern: std::(.*::)?(vector::vector|deque::deque|list::list|(unordered_)?(multi)?(map|set)::(unordered_)?(multi)?(map|set))
    from: arg0
    to: this
    when: "!number(arg0)"
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|array|span|initializer_list|queue|priority_queue|stack|basic_string|basic_string_view|(unordered_)?(multi)?(map|set))::c?r?begin
    from: this
    to: return
  - call:
      pattern: std::(.*::)?(vector|deque|list|forward_list|array|span|queue|priority_queue|stack|(unordered_)?(multi)?(map|set))::(front|back|top|data|at|operator\[\]|find|lower_bound|upper_bound|equal_range)
    from: this
    to: return
