# <map> and <unordered_map>. The values of small integer keys are kept like a vector's elements; see vector.yaml.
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
    sets: {this->$used: unknown()}
    ensures: return == this->$data + unknown()
  - call: *indexing
    cases:
      - when: number(key[0]) && known(key[0] in 0..255)
        sets:
          this->$used: max(this->$used, (key[0] + 1) * sizeof(*return))
          return: this->$data + key[0] * sizeof(*return)
      - when: "!number(key[0]) || !known(key[0] in 0..255)"
        sets: {this->$used: unknown()}
        ensures: return == this->$data + unknown()
