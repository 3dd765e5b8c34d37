# <array>. The elements are the object's own bytes, and the front end knows its size().
# The address of a ghost field is that of its object, and arithmetic on it counts bytes.
summaries:
  - call: [std::array::data(), std::array::begin(), std::array::cbegin(), std::array::front()]
    ensures: return == this
  - call: [std::array::end(), std::array::cend()]
    sets: {return: this + 1}
  - call: std::array::operator[](index)
    requires:
      - check: index * sizeof(*return) < sizeof(*this)
        id: out-of-bounds
        message: The index is not less than the size of the container
    sets: &element {return: "&this->$bytes + index * sizeof(*return)"}
  - call: std::array::back()
    sets: {return: "&this->$bytes + sizeof(*this) - sizeof(*return)"}
  # It throws for any other index.
  - call: std::array::at(index)
    sets: *element
    ensures: index * sizeof(*return) < sizeof(*this)
