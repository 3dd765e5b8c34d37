# Taking and giving up references. Most of these are inline functions behind macros of the same name.
#
# $held marks an object of which a container has taken a reference, so that it outlives the caller's own.
defaults:
  mode: function

summaries:
  - call: [Py_INCREF(object), Py_DECREF(object)]
    requires: object != null
  - call: [Py_XINCREF(object), Py_XDECREF(object), Py_IncRef(object), Py_DecRef(object)]
  - call: [Py_NewRef(object), _Py_NewRef(object)]
    requires: object != null
    ensures: return == object
  - call: [Py_XNewRef(object), _Py_XNewRef(object)]
    cases:
      - when: "!known(object == null)"
        ensures: return == object
      - when: known(object == null)
        ensures: return == null

resources:
  - id: python-reference
    noun: Python object
    retain:
      - call: [
          Py_INCREF(object), Py_XINCREF(object), Py_IncRef(object), Py_NewRef(object), _Py_NewRef(object),
          Py_XNewRef(object), _Py_XNewRef(object)]
        value: object
    release:
      - call: &dropping [Py_DECREF(object), Py_XDECREF(object), Py_DecRef(object)]
        value: object
        when: "!known(object->$held == 1)"
    transfer:
      - {call: *dropping, value: object, when: known(object->$held == 1)}
      # An object that was never handed out may be freed directly.
      - {call: [PyObject_Free(object), PyObject_GC_Del(object)], value: object}
