# What strings, containers and smart pointers lend, and the calls that end it. An owner's destructor ends it all.
#
# Growing moves the elements only where the capacity runs out. That is taken to happen, unless the code has called
# reserve() or capacity(). The path keeps the last four such containers in $reserved1 to $reserved4.
defaults:
  mode: method

x-calls:
  - &string-changes
    pattern: std::(.*::)?basic_string::(operator=|assign|shrink_to_fit)
  - &growth
    pattern: std::(.*::)?(basic_string::(operator\+=|append|push_back|insert|replace|reserve)|vector::(push_back|emplace_back|emplace|insert|reserve))
  - &resizing
    pattern: std::(.*::)?(basic_string|vector)::resize
  - &emptying
    pattern: std::(.*::)?(vector|deque|list|forward_list|(unordered_)?(multi)?(map|set))::(clear|assign|operator=|shrink_to_fit)
  - &unreserved >-
    !known($reserved1 == this) && !known($reserved2 == this) && !known($reserved3 == this) && !known($reserved4 == this)
  - &larger >-
    !known($reserved1 == this) && !known($reserved2 == this) && !known($reserved3 == this) && !known($reserved4 == this)
    && !known(arg0 <= this->$size) && !known(arg0 <= this->$length)

loans:
  - id: memory-use-after-release
    noun: pointer
    lend: {call: std::basic_string::c_str(), value: return, owner: this}
    end: &ends
      - {call: *string-changes, owner: this}
      - {call: *growth, owner: this, when: *unreserved}
      - {call: *resizing, owner: this, when: *larger}
      - {call: *emptying, owner: this}

  - id: dangling-pointer
    noun: pointer
    lend:
      - {call: [std::basic_string::data(), std::vector::data()], value: return, owner: this}
      - {call: [std::basic_string_view::data(), std::span::data()], value: return, from: this}
    end: *ends
  - id: dangling-pointer
    noun: reference
    lend:
      - call: {pattern: 'std::(.*::)?(basic_string|vector|deque|(unordered_)?map)::(operator\[\]|at)'}
        value: return
        owner: this
        kind: element
      - call: {pattern: 'std::(.*::)?(basic_string|vector|deque|list|queue)::front'}
        value: return
        owner: this
        kind: first
      - call: {pattern: 'std::(.*::)?((basic_string|vector)::back|vector::emplace_back|stack::top)'}
        value: return
        owner: this
        kind: last
      - call: {pattern: 'std::(.*::)?(optional|expected)::(operator\*|operator->|value)'}
        value: return
        owner: this
        kind: element
      - call: {pattern: 'std::(.*::)?(basic_string_view|span)::(operator\[\]|at|front|back)'}
        value: return
        from: this
    end:
      - {call: [std::deque::pop_front(), std::list::pop_front(), std::queue::pop()], owner: this, kind: first}
      - {call: [std::vector::pop_back(), std::stack::pop()], owner: this, kind: last}
  - id: dangling-pointer
    noun: view
    lend:
      - call: {pattern: 'std::.*basic_string::operator .*(string_view|sv_type|self_view).*'}
        value: return
        owner: this
        kind: element
      - call: std::span::span(source)
        value: this
        owner: source
        when: 'matches(type(source), "::(vector|basic_string)$")'
        kind: element
      - call: {pattern: 'std::(.*::)?(basic_string_view::substr|span::(subspan|first|last))'}
        value: return
        from: this
      - call:
          - std::basic_string_view::basic_string_view(source)
          - std::basic_string_view::basic_string_view(source, length)
          - std::span::span(source, count)
        value: this
        from: source
        when: pointer(source)

  - id: invalidated-iterator
    noun: iterator
    lend:
      - call:
          pattern: std::(.*::)?(basic_string|vector|deque)::(c?r?begin|c?rend|erase|insert|emplace)
        value: return
        owner: this
        when: 'matches(type(return), "[iI]ter")'
        kind: position
      - call:
          pattern: std::(.*::)?(basic_string|vector|deque)::c?end
        value: return
        owner: this
        kind: end
      # The end of a container of nodes stays where it is.
      - call:
          pattern: std::(.*::)?(list|(unordered_)?(multi)?(map|set))::(c?begin|find|lower_bound|upper_bound|erase)
        value: return
        owner: this
        when: "!number(return)"
        kind: position
      - call: {pattern: '(std|__gnu_cxx)::.*[iI]ter(ator)?::operator(\*|->|\[\]|\+|-)'}
        value: return
        from: this
        when: "!number(return)"
      - call: {pattern: '(std|__gnu_cxx)::.*[iI]ter(ator)?::operator(\+\+|--)', args: 1}
        value: return
        from: this
      - call: {pattern: '(std|__gnu_cxx)::.*[iI]ter(ator)?::\w*[iI]ter(ator)?', args: 1}
        value: this
        from: arg0
      - call:
          - {name: "std::find(first, last, value)", mode: function}
          - {name: "std::find_if(first, last, test)", mode: function}
          - {name: "std::lower_bound(first, last, ...)", mode: function}
          - {name: "std::upper_bound(first, last, ...)", mode: function}
          - {name: "std::min_element(first, last, ...)", mode: function}
          - {name: "std::max_element(first, last, ...)", mode: function}
          - {name: "std::next(first, count)", mode: function}
          - {name: "std::prev(first, count)", mode: function}
        value: return
        from: first
    end:
      - {call: *string-changes, owner: this}
      - {call: *growth, owner: this, when: *unreserved}
      - {call: *resizing, owner: this, when: *larger}
      - {call: *emptying, owner: this}
      - call: {pattern: 'std::(.*::)?deque::((push|emplace)_(back|front)|insert|emplace)'}
        owner: this
      - call: {pattern: 'std::(.*::)?(vector|deque|list|(unordered_)?(multi)?(map|set))::erase', args: 1}
        value: arg0
        when: 'matches(type(arg0), "[iI]ter")'
      - call: {pattern: 'std::(__1::)?erase(_if)?', mode: function, args: 2}
        owner: arg0
        when: 'matches(type(arg0), "::(vector|deque|basic_string)$")'
      - {call: {pattern: 'std::(.*::)?vector::(erase|pop_back)'}, owner: this, kind: end}
      # A key that an iterator of this container has lent names that iterator's element.
      - call: {pattern: 'std::(.*::)?(unordered_)?(multi)?(map|set)::erase', args: 1}
        value: arg0
        when: constant(arg0)
