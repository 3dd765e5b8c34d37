# <map> and <unordered_map>. The values of small integer keys are kept like a vector's elements; see vector.yaml.
#
# In a map of handlers, which key leads to which is not followed: one std::function at $data stands for them all.
summaries:
  - call: [std::map::map(), std::unordered_map::unordered_map()]
    writes: {this: sizeof(*this)}
    allocates: {value: this->$data, content: unknown}
    sets: {this->$data: this->$data, this->$used: 0}
    ensures: this->$data != null
  - call: [std::map::map(other), std::unordered_map::unordered_map(other)]
    cases:
      - when: known(other->$used in 1..4096)
        allocates: {value: this->$data, content: unknown}
        copies: {from: other->$data, to: this->$data, count: other->$used}
        sets: {this->$used: other->$used}
        ensures: this->$data != null
      - when: "!known(other->$used in 1..4096)"
        writes: {this: sizeof(*this)}
  - call: [std::map::~map(), std::unordered_map::~unordered_map()]

  # Any other key leads to some value of the map, which may be any of those stored so far.
  - call: &indexing
      - std::map::operator[](key)
      - std::map::at(key)
      - std::unordered_map::operator[](key)
      - std::unordered_map::at(key)
    keeps: key
    cases:
      - &handlers
        when: 'matches(type(return), "::function$")'
        sets: {return: this->$data, this->$data->$shared: 1, this->$used: unknown()}
      - when: '!matches(type(return), "::function$")'
        sets: {this->$used: unknown()}
        ensures: return == this->$data + unknown()
  - call: *indexing
    cases:
      - *handlers
      - when: '!matches(type(return), "::function$") && number(key[0]) && known(key[0] in 0..255)'
        sets:
          this->$used: max(this->$used, (key[0] + 1) * sizeof(*return))
          return: this->$data + key[0] * sizeof(*return)
      - when: '!matches(type(return), "::function$") && (!number(key[0]) || !known(key[0] in 0..255))'
        sets: {this->$used: unknown()}
        ensures: return == this->$data + unknown()

  # What is written through an iterator is not followed, so the values are forgotten.
  - call:
      pattern: std::(.*::)?(unordered_)?map::(find|c?begin|c?end)
    changes: 'constant(this) || known(this->$data->$shared == 1) ? null : this'
    cases:
      - when: known(this->$data->$shared == 1)
        sets: {return.$handlers: this->$data}
      - when: "!known(this->$data->$shared == 1)"
  - call:
      pattern: std::(.*::)?(_Rb_tree_(const_)?iterator|_Node_(const_)?iterator|__(hash_)?map_(const_)?iterator)::operator(\*|->)
    cases:
      - when: known(this->$handlers != null)
        sets: {return: this->$handlers + sizeof(return->second) - sizeof(*return)}
      - when: "!known(this->$handlers != null)"
  - call:
      pattern: std::(.*::)?(unordered_)?map::(emplace|try_emplace|insert_or_assign)
      args: 2
    keeps: [arg0, arg1]
    changes:
      - 'matches(signature(), "^[^(]*::function<") ? null : this'
      - "rvalue(arg0) ? arg0 : null"
      - 'rvalue(arg1) && !matches(signature(), "^[^(]*::function<") ? arg1 : null'
    cases:
      - when: 'matches(signature(), "^[^(]*::function<") && !pointer(arg1) && !matches(type(arg1), "::function$|^\(\)$")'
        allocates: {value: this->$newest, content: unknown}
        copies: {from: arg1, to: this->$newest, count: sizeof(*arg1)}
        sets:
          <<: &older
            this->$data->$shared: 1
            this->$data->$handler6: this->$data->$handler5
            this->$data->$handler5: this->$data->$handler4
            this->$data->$handler4: this->$data->$handler3
            this->$data->$handler3: this->$data->$handler2
            this->$data->$handler2: this->$data->$handler1
          this->$data->$handler1: this->$newest
          this->$newest: this->$newest
        ensures: this->$newest != null
      - when: 'matches(signature(), "^[^(]*::function<") && (pointer(arg1) || matches(type(arg1), "::function$|^\(\)$"))'
        sets:
          <<: *older
          this->$data->$handler1: 'pointer(arg1) || matches(type(arg1), "^\(\)$") ? arg1 : known(arg1->$function != null) ? arg1->$function : arg1->$target'
