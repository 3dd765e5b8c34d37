# <memory>. A smart pointer holds its pointer in $pointer, and answers for it until release().
summaries:
  - call: [std::unique_ptr::unique_ptr(), std::shared_ptr::shared_ptr()]
    writes: {this: sizeof(*this)}
    sets: {this->$pointer: "null"}

  # From a pointer, or by moving from another. Only the default deleter is known to free: $frees is 1 where it will,
  # and a pointer with any other is given up.
  - call: std::unique_ptr::unique_ptr(source, ...)
    keeps: 'pointer(source) && !matches(signature(), "^[^(]*default_delete<") ? source : null'
    writes: {this: sizeof(*this)}
    cases: &taking
      - when: pointer(source)
        sets: {this->$pointer: source, this->$frees: &sized "known(bytes(source) in 1..0x40000000)"}
      - when: "!pointer(source)"
        sets:
          this->$pointer: source->$pointer
          this->$frees: source->$frees
          source->$pointer: "null"
          source->$emptied: 1
  # The object's own destructor is not followed, so what the object points to is given up with it.
  - call: std::unique_ptr::operator=(source)
    keeps: ["pointer(source) ? source : null", this->$pointer]
    changes: this->$pointer
    cases: *taking
    ensures: return == this
  - call: std::unique_ptr::reset(source)
    keeps: [source, this->$pointer]
    changes: this->$pointer
    sets: {this->$pointer: source, this->$frees: *sized}
  - call: std::unique_ptr::~unique_ptr()
    keeps: this->$pointer
    changes: this->$pointer
  - call: std::unique_ptr::release()
    sets: {this->$pointer: "null"}
    ensures: return == old(this->$pointer)

  # A move empties its source, which may be a unique_ptr. The count of owners is not followed.
  - call: std::shared_ptr::shared_ptr(source)
    keeps: &shared "pointer(source) ? source : source->$pointer"
    writes: {this: sizeof(*this)}
    cases: &sharing
      - when: pointer(source)
        sets: {this->$pointer: source}
      - when: "!pointer(source) && !rvalue(source)"
        sets: {this->$pointer: source->$pointer}
      - when: "!pointer(source) && rvalue(source)"
        sets: {this->$pointer: source->$pointer, source->$pointer: "null", source->$emptied: 1}
  - call: std::shared_ptr::operator=(source)
    keeps: [*shared, this->$pointer]
    cases: *sharing
    ensures: return == this
  - call: [std::shared_ptr::reset(), std::__shared_ptr::reset()]
    keeps: this->$pointer
    sets: {this->$pointer: "null"}
  - call: std::shared_ptr::~shared_ptr()
    keeps: this->$pointer

  # The callback below puts the real object in place of this one.
  - call: [std::make_unique(...), std::make_shared(...)]
    mode: function
    allocates: {value: return.$pointer, content: unknown}
    sets: {return.$frees: 1}
    ensures: return.$pointer != null

  - call: [std::unique_ptr::get(), std::__shared_ptr::get(), std::shared_ptr::get()]
    ensures: return == this->$pointer
  - call: &dereferencing
      - std::unique_ptr::operator*()
      - std::unique_ptr::operator->()
      - std::__shared_ptr_access::operator*()
      - std::__shared_ptr_access::operator->()
      - std::shared_ptr::operator*()
      - std::shared_ptr::operator->()
    requires:
      - check: this->$pointer != null
        id: null-dereference
        message: An empty smart pointer is dereferenced
    ensures: return == this->$pointer
  - call: std::unique_ptr::operator[](index)
    sets: {return: this->$pointer + index * sizeof(*return)}
  - call: [std::unique_ptr::operator bool(), std::__shared_ptr::operator bool(), std::shared_ptr::operator bool()]
    ensures: return == (this->$pointer != null)
  - call: [std::addressof(object), std::__addressof(object)]
    ensures: return == object

callbacks:
  - call: [std::make_unique(...), std::make_shared(...)]
    mode: function
    creates: return.$pointer
    from: varargs

propagators:
  - call:
      - std::unique_ptr::unique_ptr(source, ...)
      - std::unique_ptr::operator=(source)
      - std::shared_ptr::shared_ptr(source)
      - std::shared_ptr::operator=(source)
    from: source
    to: this
    when: "!pointer(source)"
  # An object of known size was made on this path, and each of its fields has its own taint.
  - call: *dereferencing
    from: this
    to: return
    when: "!known(bytes(return) in 1..0x40000000)"
  - call: [std::unique_ptr::get(), std::__shared_ptr::get(), std::shared_ptr::get(), std::unique_ptr::release()]
    from: this
    to: return
    when: "!known(bytes(return) in 1..0x40000000)"

resources:
  - id: memory
    release:
      - call: &deleting
          - std::unique_ptr::~unique_ptr()
          - std::unique_ptr::reset(source)
          - std::unique_ptr::operator=(source)
        value: this->$pointer
        when: 'known(this->$frees == 1) && matches(signature(), "^[^(]*default_delete<") && !matches(signature(), "^[^(]*\[")'
        kind: new
      - call: *deleting
        value: this->$pointer
        when: 'known(this->$frees == 1) && matches(signature(), "^[^(]*default_delete<[^<>]*\[")'
        kind: new[]
