# <stdexcept> and <system_error>: an exception carries the taint of its message.
propagators:
  - call:
      pattern: std::(.*::)?(\w+_error|invalid_argument|out_of_range)::(\w+_error|invalid_argument|out_of_range)
    from: [arg0, arg1, arg2]
    to: this
  - call:
      pattern: std::(.*::)?(exception|\w+_error)::what
    from: this
    to: return
