# <memory>. A smart pointer holds its pointer in $pointer, and answers for it: what it is given is no leak.
summaries:
  - call: [std::unique_ptr::unique_ptr(), std::shared_ptr::shared_ptr()]
    writes: {this: sizeof(*this)}
    sets: {this->$pointer: "null"}

  # From a pointer, or by moving from another. A block of known size came from an allocator, so the deleter frees it.
  # Of any other handle, such as a FILE, $frees stays unknown or 0.
  - call: std::unique_ptr::unique_ptr(source, ...)
    keeps: "pointer(source) ? source : null"
    writes: {this: sizeof(*this)}
    sets:
      this->$frees: "pointer(source) ? known(bytes(source) in 1..0x40000000) : source->$frees"
    cases: &taking
      - when: pointer(source)
        sets: {this->$pointer: source}
      - when: "!pointer(source)"
        sets: {this->$pointer: source->$pointer, source->$pointer: "null", source->$emptied: 1}
  - call:
      - std::unique_ptr::operator=(source)
    keeps: "pointer(source) ? source : null"
    changes: this->$pointer
    cases: *taking
    ensures: return == this
  # The object's own destructor is not followed, so what the object points to is given up with it.
  - call: std::unique_ptr::reset(source)
    keeps: source
    changes: this->$pointer
    sets: {this->$pointer: source}
  - call: std::unique_ptr::~unique_ptr()
    changes: this->$pointer
  - call: std::unique_ptr::release()
    sets: {this->$pointer: "null"}
    ensures: return == old(this->$pointer)

  # A copy and a move look alike here, so the source keeps its pointer. The count of owners is not followed.
  - call: std::shared_ptr::shared_ptr(source)
    keeps: source
    writes: {this: sizeof(*this)}
    sets:
      this->$pointer: "pointer(source) ? source : source->$pointer"
  - call: std::shared_ptr::~shared_ptr()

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
  # No kind, since the deleter may be the program's own.
  - id: memory
    release:
      - call:
          - std::unique_ptr::~unique_ptr()
          - std::unique_ptr::reset(source)
          - std::unique_ptr::operator=(source)
        value: this->$pointer
        when: known(this->$frees == 1)
