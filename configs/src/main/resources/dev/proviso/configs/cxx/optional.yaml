# <optional>, <expected>, <variant> and <any>: taint goes in with a value, and comes out with it.
#
# An optional's $engaged is null while it is empty, so that the evidence for that is weighed as for a pointer.
summaries:
  - call: std::optional::optional()
    writes: {this: sizeof(*this)}
    sets: {this->$engaged: "null"}
  - call: std::optional::optional(value)
    keeps: value
    changes: &moved "rvalue(value) ? value : null"
    writes: {this: sizeof(*this)}
    sets: &engaging
      this->$engaged: 'matches(type(value), "::nullopt_t$") ? null : matches(type(value), "::optional$") ? value->$engaged : 1'
  - call: std::optional::operator=(value)
    keeps: value
    changes: *moved
    writes: {this: sizeof(*this)}
    sets: *engaging
    ensures: return == this
  - call: [std::optional::reset(), std::__optional_destruct_base::reset()]
    writes: {this: sizeof(*this)}
    sets: {this->$engaged: "null"}
  - call: [std::optional::has_value(), std::optional::operator bool(), std::__optional_storage_base::has_value()]
    ensures: return == (this->$engaged != null)

  # Each look finds the same object. value() throws where there is none.
  - call: [std::optional::operator*(), std::optional::operator->()]
    requires:
      - check: this->$engaged != null
        id: invalid-argument
        message: The optional is empty
    pure: true
  - call: [std::optional::value(), std::expected::value()]
    pure: true

  # An expected's $engaged is null while it holds an error.
  - call: std::expected::expected()
    writes: {this: sizeof(*this)}
    sets: {this->$engaged: 1}
  - call: std::expected::expected(value)
    keeps: value
    changes: *moved
    writes: {this: sizeof(*this)}
    sets: &succeeding
      this->$engaged: 'matches(type(value), "::unexpect(ed|_t)$") ? null : matches(type(value), "::expected$") ? value->$engaged : 1'
  - call: std::expected::operator=(value)
    keeps: value
    changes: *moved
    writes: {this: sizeof(*this)}
    sets: *succeeding
    ensures: return == this
  - call: [std::expected::has_value(), std::expected::operator bool()]
    ensures: return == (this->$engaged != null)
  - call: [std::expected::operator*(), std::expected::operator->()]
    requires:
      - check: this->$engaged != null
        id: invalid-argument
        message: The expected holds an error
    pure: true
  - call: std::expected::error()
    requires:
      - check: "!known(this->$engaged == 1)"
        id: invalid-argument
        message: The expected holds no error
    pure: true

callbacks:
  - call: ["std::visit(function, variant)", "std::visit(function, variant, other)"]
    mode: function
    calls: function
    from: variant
    forwards: true
  - call:
      pattern: std::(.*::)?(optional|expected)::(and_then|transform)
    calls: arg0
    from: this

propagators:
  - call:
      - std::optional::optional(value)
      - std::optional::operator=(value)
      - std::optional::emplace(value, ...)
      - std::expected::expected(value)
      - std::expected::operator=(value)
      - std::expected::emplace(value, ...)
      - std::unexpected::unexpected(value)
      - std::variant::variant(value)
      - std::variant::emplace(value, ...)
      - std::variant::operator=(value)
      - std::any::any(value)
      - std::any::operator=(value)
    from: value
    to: this
    overwrite: true
  - call:
      - pattern: std::(.*::)?(optional|expected|unexpected)::(operator\*|operator->|value|error|and_then|transform|or_else)
    from: this
    to: return
  - call: [std::optional::value_or(fallback), std::expected::value_or(fallback)]
    from: [this, fallback]
    to: return
  - call: [std::make_optional(value), std::any_cast(value), std::get_if(value)]
    from: value
    to: return
