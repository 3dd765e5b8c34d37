# <format> and the {fmt} library: the text is as untrusted as the pattern and the values.
defaults:
  mode: function

summaries:
  # {fmt} is often compiled with the program. Its bodies would only spend the budget.
  - call: &returning
      - std::format(...)
      - std::vformat(...)
      - fmt::format(...)
      - fmt::vformat(...)
      - fmt::sprintf(...)
      - fmt::to_string(...)
      - fmt::join(...)
      - fmt::runtime(...)
    pure: true

propagators:
  - call: *returning
    from: varargs
    to: return
  - call: [std::make_format_args(...), std::make_wformat_args(...), fmt::make_format_args(...), fmt::arg(...)]
    from: varargs
    to: return
  - call:
      pattern: (std|fmt)::(.*::)?(basic_format_args::basic_format_args|basic_format_string::basic_format_string|fstring::fstring)
      mode: method
    from: arg0
    to: this
  - call:
      - std::format_to(out, ...)
      - std::format_to_n(out, count, ...)
      - std::vformat_to(out, ...)
      - fmt::format_to(out, ...)
      - fmt::format_to_n(out, count, ...)
      - fmt::vformat_to(out, ...)
    from: varargs
    to: [out, out->$container]
