# <optional>, <variant> and <any>: taint goes in with a value, and comes out with it.
summaries:
  # Each look at an optional finds the same object.
  - call: &contained [std::optional::operator*(), std::optional::operator->(), std::optional::value()]
    pure: true

propagators:
  - call:
      - std::optional::optional(value)
      - std::optional::operator=(value)
      - std::optional::emplace(value, ...)
      - std::variant::variant(value)
      - std::variant::operator=(value)
      - std::any::any(value)
      - std::any::operator=(value)
    from: value
    to: this
    overwrite: true
  - call: *contained
    from: this
    to: return
  - call: std::optional::value_or(fallback)
    from: [this, fallback]
    to: return
  - call: [std::make_optional(value), std::any_cast(value), std::get_if(value)]
    from: value
    to: return
