# <functional>, <thread> and <future>. A std::function holds a copy of its function object in $target, or a plain
# function in $function. The one that stands for all those of a map is $shared, and keeps the last six; see map.yaml.
summaries:
  - call: std::function::function(source)
    keeps: source
    writes: {this: sizeof(*this)}
    cases:
      - when: pointer(source)
        sets: {this->$function: source}
      - when: "!pointer(source) && known(source->$target != null)"
        sets: {this->$target: source->$target, this->$function: source->$function}
      - when: "!pointer(source) && known(source->$shared == 1)"
        copies: {from: source, to: this, count: sizeof(*this)}
        sets: {this->$shared: 0}
      - when: "!pointer(source) && !known(source->$target != null) && !known(source->$shared == 1)"
        allocates: {value: this->$target, content: unknown}
        copies: {from: source, to: this->$target, count: sizeof(*source)}
        sets:
          this->$target: this->$target
          this->$function: &plain "known(bytes(source) in 1..0x40000000) && !pointer(source[0]) ? null : source[0]"
        ensures: this->$target != null
  - call: std::function::operator=(source)
    keeps: source
    cases:
      - when: "!known(this->$shared == 1) && pointer(source)"
        writes: {this: sizeof(*this)}
        sets: {this->$function: source}
      - when: "!known(this->$shared == 1) && !pointer(source) && known(source->$target != null)"
        writes: {this: sizeof(*this)}
        sets: {this->$target: source->$target, this->$function: source->$function}
      - when: "!known(this->$shared == 1) && !pointer(source) && !known(source->$target != null)"
        allocates: {value: this->$target, content: unknown}
        writes: {this: sizeof(*this)}
        copies: {from: source, to: this->$target, count: sizeof(*source)}
        sets: {this->$target: this->$target, this->$function: *plain}
        ensures: this->$target != null
      - when: known(this->$shared == 1) && (pointer(source) || matches(type(source), "::function$|^\(\)$"))
        sets:
          <<: &older
            this->$handler6: this->$handler5
            this->$handler5: this->$handler4
            this->$handler4: this->$handler3
            this->$handler3: this->$handler2
            this->$handler2: this->$handler1
          this->$handler1: 'pointer(source) || matches(type(source), "^\(\)$") ? source : known(source->$function != null) ? source->$function : source->$target'
      - when: known(this->$shared == 1) && !pointer(source) && !matches(type(source), "::function$|^\(\)$")
        allocates: {value: this->$newest, content: unknown}
        copies: {from: source, to: this->$newest, count: sizeof(*source)}
        sets: {<<: *older, this->$handler1: this->$newest, this->$newest: this->$newest}
        ensures: this->$newest != null
  - call: [std::function::operator bool(), std::function::~function()]

  # $from1 to $from4 say which of the call's arguments takes each place; -1 is a bound value.
  - call: std::bind(source, ...)
    mode: function
    keeps: [source, varargs]
    changes: varargs
    allocates: {value: return.$object, content: unknown}
    copies: {from: source, to: return.$object, count: sizeof(*source)}
    sets:
      return.$object: return.$object
      return.$callee: *plain
      return.$from1: "known(arg1 == ::_1) ? 0 : known(arg1 == ::_2) ? 1 : known(arg1 == ::_3) ? 2 : -1"
      return.$from2: "known(arg2 == ::_1) ? 0 : known(arg2 == ::_2) ? 1 : known(arg2 == ::_3) ? 2 : -1"
      return.$from3: "known(arg3 == ::_1) ? 0 : known(arg3 == ::_2) ? 1 : known(arg3 == ::_3) ? 2 : -1"
      return.$from4: "known(arg4 == ::_1) ? 0 : known(arg4 == ::_2) ? 1 : known(arg4 == ::_3) ? 2 : -1"
    ensures: return.$object != null
  - call: std::bind_front(source, ...)
    mode: function
    keeps: [source, varargs]
    changes: varargs
    allocates: {value: return.$object, content: unknown}
    copies: {from: source, to: return.$object, count: sizeof(*source)}
    sets:
      return.$object: return.$object
      return.$callee: *plain
      return.$from1: 0 - count(varargs)
      return.$from2: 1 - count(varargs)
      return.$from3: 2 - count(varargs)
      return.$from4: 3 - count(varargs)
    ensures: return.$object != null

propagators:
  - call: ["std::bind(source, ...)", "std::bind_front(source, ...)"]
    mode: function
    from: varargs
    to: return

callbacks:
  - {call: std::function::operator()(...), calls: this->$handler1, with: varargs}
  - {call: std::function::operator()(...), calls: this->$handler2, with: varargs}
  - {call: std::function::operator()(...), calls: this->$handler3, with: varargs}
  - {call: std::function::operator()(...), calls: this->$handler4, with: varargs}
  - {call: std::function::operator()(...), calls: this->$handler5, with: varargs}
  - {call: std::function::operator()(...), calls: this->$handler6, with: varargs}
  - call: &bound
      - std::_Bind::operator()(...)
      - std::_Bind_result::operator()(...)
      - std::__bind::operator()(...)
      - std::__bind_r::operator()(...)
      - std::_Bind_front::operator()(...)
      - std::_Bind_front0::operator()(...)
      - std::__perfect_forward_impl::operator()(...)
    calls: [this->$callee, this->$object]
    with: ["varargs[this->$from1]", "varargs[this->$from2]", "varargs[this->$from3]", "varargs[this->$from4]"]
  - call: *bound
    calls: [this->$callee, this->$object]
    from: this
  # What bind has made, within a std::function. The places are not told apart.
  - call: std::function::operator()(...)
    calls: [this->$target->$callee, this->$target->$object]
    from: [varargs, this->$target]
  - call: std::function::operator()(...)
    calls: [this->$target, this->$function]
    with: varargs
    forwards: true
  - call: std::invoke(function, ...)
    calls: function
    with: varargs
    forwards: true
  - call: std::apply(function, tuple)
    mode: function
    calls: function
    from: tuple
    forwards: true
  - call:
      - std::thread::thread(function, ...)
      - std::jthread::jthread(function, ...)
      - std::async(function, ...)
      - std::async(policy, function, ...)
      - std::call_once(flag, function, ...)
    calls: function
    with: varargs
