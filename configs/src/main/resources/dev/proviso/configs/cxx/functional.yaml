# <functional>, <thread> and <future>. A std::function holds a copy of its function object in $target, or a plain
# function in $function.
summaries:
  - call: [std::function::function(source), std::function::operator=(source)]
    keeps: source
    writes: {this: sizeof(*this)}
    cases:
      - when: pointer(source)
        sets: {this->$function: source}
      - when: "!pointer(source) && known(source->$target != null)"
        sets: {this->$target: source->$target, this->$function: source->$function}
      - when: "!pointer(source) && !known(source->$target != null)"
        allocates: {value: this->$target, content: unknown}
        copies: {from: source, to: this->$target, count: sizeof(*source)}
        sets:
          this->$target: this->$target
          this->$function: "known(bytes(source) in 1..0x40000000) && !pointer(source[0]) ? null : source[0]"
        ensures: this->$target != null
  - call: [std::function::operator bool(), std::function::~function()]

callbacks:
  - call: std::function::operator()(...)
    calls: [this->$target, this->$function]
    with: varargs
    forwards: true
  - call: std::invoke(function, ...)
    calls: function
    with: varargs
    forwards: true
  - call:
      - std::thread::thread(function, ...)
      - std::jthread::jthread(function, ...)
      - std::async(function, ...)
      - std::async(policy, function, ...)
      - std::call_once(flag, function, ...)
    calls: function
    with: varargs
