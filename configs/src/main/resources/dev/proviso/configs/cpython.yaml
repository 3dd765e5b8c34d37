# CPython's C interface, <Python.h>: counted references, results that are null after an exception, and the GIL.
#
# The manual says of each function whether it gives a new reference, lends one, or steals one that it is given.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./cpython/counting.yaml
  - ./cpython/references.yaml
  - ./cpython/containers.yaml
  - ./cpython/runtime.yaml

checks:
  - id: python-reference-leak
    message: A reference to a Python object is never given up
    cwe: 401
    help: Call Py_DECREF on every path that neither returns the object nor hands it to a function that steals it.
  - id: python-reference-double-release
    message: A reference to a Python object is given up twice
    cwe: 415
    severity: error
    help: PyList_SetItem and PyTuple_SetItem steal their item, also when they fail. Do not call Py_DECREF on it as well.
  - id: python-reference-use-after-release
    message: A Python object is used after its last reference was given up
    cwe: 416
    severity: error
    help: Call Py_DECREF after the last use of the object, and of any text or item that it has lent.
  - id: python-reference-wrong-release
    message: A borrowed reference to a Python object is given up
    cwe: 763
    severity: error
    help: PyList_GetItem, PyDict_GetItem and their kin only lend. Call Py_INCREF first to own a reference.
  - id: python-gil-leak
    message: A function returns without undoing its change to the GIL
    cwe: 667
    severity: error
    help: Pass Py_END_ALLOW_THREADS or Py_BLOCK_THREADS before a return, and pair PyGILState_Ensure with PyGILState_Release.
  - id: python-without-gil
    message: Python's interface is called while the GIL is released
    cwe: 662
    severity: error
    help: Move the call after Py_END_ALLOW_THREADS. For memory, PyMem_RawMalloc needs no GIL.
