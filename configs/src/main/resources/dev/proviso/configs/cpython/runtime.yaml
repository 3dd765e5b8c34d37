# Arguments, exceptions, memory, buffers and the GIL.
defaults:
  mode: function

constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

summaries:
  - call: &parsing
      - PyArg_ParseTuple(arguments, format, ...)
      - _PyArg_ParseTuple_SizeT(arguments, format, ...)
      - PyArg_ParseTupleAndKeywords(arguments, keywords, format, names, ...)
      - _PyArg_ParseTupleAndKeywords_SizeT(arguments, keywords, format, names, ...)
    must-use: true
    strings: format
    changes: varargs
    ensures: return in 0..1

  # They set an exception, and return null so that the caller can return that.
  - call: [PyErr_NoMemory, PyErr_Format, PyErr_SetFromErrno, PyErr_SetFromErrnoWithFilename]
    ensures: return == null
  - call: PyErr_SetString(type, text)
    strings: text
  - call: [PyErr_Clear(), PyErr_SetNone(type)]

  - call: &allocating [PyMem_Malloc(size), PyMem_RawMalloc(size), PyObject_Malloc(size)]
    allocates: {bytes: size, content: uninitialized}
  - call:
      - PyMem_Calloc(count, size)
      - PyMem_RawCalloc(count, size)
    allocates: {bytes: count * size, content: zero}
  - call:
      - PyMem_Realloc(block, size)
      - PyMem_RawRealloc(block, size)
    must-use: true
    allocates: {bytes: size}
    copies:
      from: block
      to: return
      count: "known(block == null) ? 0 : min(bytes(block), size)"
  - call: [PyMem_Free(block), PyMem_RawFree(block), PyObject_Free(block), PyObject_GC_Del(block)]

  # A view holds a reference to its object. Releasing it twice does no harm.
  - call: PyObject_GetBuffer(object, view, flags)
    must-use: true
    cases:
      - writes: {view: sizeof(*view)}
        ensures: return == 0 && view->len >= 0
      - sets: {view->obj: "null"}
        ensures: return == -1
        note: Assuming that the object has no buffer
  - call: PyBuffer_Release(view)
    requires: view != null
    sets: {view->obj: "null"}

  # $without_gil is 1 between Py_BEGIN_ALLOW_THREADS and Py_END_ALLOW_THREADS.
  - call: PyEval_SaveThread()
    allocates: {content: unknown}
    sets: {$without_gil: 1}
    ensures: return != null
  - call: [PyEval_RestoreThread(state), PyEval_AcquireThread(state)]
    sets: {$without_gil: 0}
  - call: PyGILState_Ensure()
    sets: {$without_gil: 0}
  - call: PyGILState_Release(state)

bans:
  - id: python-without-gil
    call:
      - pattern: Py_X?(INC|DEC)REF
      - pattern: _?Py_BuildValue(_SizeT)?
      - pattern: Py(Err|List|Dict|Tuple|Long|Float|Unicode|Bytes|Object|Sequence|Number|Import)_[A-Z][a-z]\w*
      - pattern: PyMem_(Malloc|Calloc|Realloc|Free)
    when: $without_gil == 1

# The Python caller chooses these, as a user chooses a command's arguments. Objects, and buffers with a length, are left out.
sources:
  - call: *parsing
    to: varargs
    when: return != 0 && matches(format, "^[bBhHiIlkLKnszfdp|$()]*(:|;|$)")
    label: arguments

sinks:
  - id: command-injection
    call: [PyRun_SimpleString, PyRun_SimpleStringFlags, PyRun_StringFlags]
    at: arg0
    ignore-labels: arguments
  - id: untrusted-allocation-size
    call: *allocating
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    ignore-labels: [stdin, file, environment, arguments]

resources:
  # Each allocator has its own free function.
  - id: memory
    acquire:
      - {call: [PyMem_Malloc, PyMem_Calloc, PyMem_Realloc], value: return, when: return != null, kind: PyMem}
      - {call: [PyMem_RawMalloc, PyMem_RawCalloc, PyMem_RawRealloc], value: return, when: return != null, kind: PyMem_Raw}
      - {call: PyObject_Malloc, value: return, when: return != null, kind: PyObject}
      - {call: "PyObject_GetBuffer(object, view, flags)", value: view->obj, when: return == 0, kind: Py_buffer}
    release:
      - {call: PyMem_Free(block), value: block, kind: PyMem}
      - {call: "PyMem_Realloc(block, size)", value: block, when: return != null, kind: PyMem}
      - {call: PyMem_RawFree(block), value: block, kind: PyMem_Raw}
      - {call: "PyMem_RawRealloc(block, size)", value: block, when: return != null, kind: PyMem_Raw}
      - {call: PyObject_Free(block), value: block, kind: PyObject}
      - {call: PyBuffer_Release(view), value: view->obj, kind: Py_buffer}
  - id: python-gil
    noun: thread state
    leaks: unbalanced
    acquire:
      - {call: [PyEval_SaveThread(), PyGILState_Ensure()], value: return}
    transfer:
      - {call: [PyEval_RestoreThread(state), PyGILState_Release(state)], value: state}
