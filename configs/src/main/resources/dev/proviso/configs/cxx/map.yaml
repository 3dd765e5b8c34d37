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
  # From a braced list, whose members are libstdc++'s.
  - call: &listing ["std::map::map(list, ...)", "std::unordered_map::unordered_map(list, ...)"]
    keeps: list
    writes: {this: sizeof(*this)}
    cases:
      - when: 'pointer(list._M_array) && matches(signature(), "^[^(]*::function<")'
        allocates: {value: this->$data, content: unknown}
        sets:
          this->$data: this->$data
          this->$data->$shared: 1
          this->$data->$handler1: "list._M_len > 0 ? list._M_array[0].$handler : null"
          this->$data->$handler2: "list._M_len > 1 ? list._M_array[1].$handler : null"
          this->$data->$handler3: "list._M_len > 2 ? list._M_array[2].$handler : null"
          this->$data->$handler4: "list._M_len > 3 ? list._M_array[3].$handler : null"
          this->$data->$handler5: "list._M_len > 4 ? list._M_array[4].$handler : null"
          this->$data->$handler6: "list._M_len > 5 ? list._M_array[5].$handler : null"
        ensures: this->$data != null
  # The same in libc++.
  - call: *listing
    keeps: list
    writes: {this: sizeof(*this)}
    cases:
      - when: 'pointer(list.__begin_) && matches(signature(), "^[^(]*::function<")'
        allocates: {value: this->$data, content: unknown}
        sets:
          this->$data: this->$data
          this->$data->$shared: 1
          this->$data->$handler1: "list.__size_ > 0 ? list.__begin_[0].$handler : null"
          this->$data->$handler2: "list.__size_ > 1 ? list.__begin_[1].$handler : null"
          this->$data->$handler3: "list.__size_ > 2 ? list.__begin_[2].$handler : null"
          this->$data->$handler4: "list.__size_ > 3 ? list.__begin_[3].$handler : null"
          this->$data->$handler5: "list.__size_ > 4 ? list.__begin_[4].$handler : null"
          this->$data->$handler6: "list.__size_ > 5 ? list.__begin_[5].$handler : null"
        ensures: this->$data != null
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

  # The pair of a key and a function has that function as its $handler.
  - call: std::pair::pair(first, second)
    keeps: [first, second]
    changes: ["constant(first) ? null : first", 'constant(second) || matches(type(this->second), "::function$") ? null : second']
    writes: {this: sizeof(*this)}
    cases:
      - when: 'matches(type(this->second), "::function$") && !pointer(second) && !matches(type(second), "::function$|^\(\)$")'
        allocates: {value: this->$handler, content: unknown}
        copies: {from: second, to: this->$handler, count: sizeof(*second)}
        sets: {this->$handler: this->$handler}
        ensures: this->$handler != null
      - when: 'matches(type(this->second), "::function$") && matches(type(second), "::function$|^\(\)$")'
        sets:
          this->$handler: 'matches(type(second), "^\(\)$") ? second : known(second->$function != null) ? second->$function : second->$target'
  - call: std::pair::~pair()
    keeps: this
  - call:
      pattern: std::(.*::)?(unordered_)?map::insert
      args: 1
    keeps: arg0
    changes: ["known(arg0->$handler != null) ? null : this", "rvalue(arg0) && !known(arg0->$handler != null) ? arg0 : null"]
    cases:
      - when: known(arg0->$handler != null)
        sets: {<<: *older, this->$data->$handler1: arg0->$handler}
