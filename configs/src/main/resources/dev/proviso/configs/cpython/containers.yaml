# The functions that lend a reference, steal one, or take their own.
defaults:
  mode: function

summaries:
  - call: &lookup
      - PyDict_GetItem(container, key)
      - PyDict_GetItemString(container, key)
      - PyDict_GetItemWithError(container, key)
    requires: [container != null, key != null]
  - call: &indexing
      - PyList_GetItem(container, index)
      - PyTuple_GetItem(container, index)
    requires: container != null
  - call: &others [
      PyErr_Occurred(), PyEval_GetBuiltins(), PyEval_GetGlobals(), PyEval_GetLocals(), PyImport_AddModule(name),
      PyImport_GetModuleDict(), PyModule_GetDict(module), PySys_GetObject(name), PyThreadState_GetDict(),
      PyWeakref_GetObject(reference), PyMethod_Function(method), PyMethod_Self(method), PyState_FindModule(definition),
      "PyStructSequence_GetItem(container, index)"]

  # These take a reference of their own.
  - call:
      - PyList_Append(container, item)
      - PyList_Insert(container, index, item)
      - PySet_Add(container, item)
      - PyDict_SetItemString(container, name, item)
      - PyObject_SetAttrString(container, name, item)
      - PyMapping_SetItemString(container, name, item)
      - PySequence_SetItem(container, index, item)
      - PyModule_AddObjectRef(container, name, item)
    changes: container
    sets: {item->$held: 1}
    ensures: return in -1..0
  - call:
      - PyDict_SetItem(container, key, item)
      - PyObject_SetItem(container, key, item)
      - PyObject_SetAttr(container, key, item)
    changes: container
    sets: {key->$held: 1, item->$held: 1}
    ensures: return in -1..0
  - call: PyErr_SetObject(type, item)
    sets: {item->$held: 1}

  # These steal, also when they fail.
  - call: &setting
      - PyList_SetItem(container, index, item)
      - PyTuple_SetItem(container, index, item)
    requires: container != null
    sets: {item->$held: 1}
    ensures: return in -1..0
  - call: &storing
      - PyList_SET_ITEM(container, index, item)
      - PyTuple_SET_ITEM(container, index, item)
      - PyStructSequence_SetItem(container, index, item)
      - PyException_SetCause(container, item)
      - PyException_SetContext(container, item)
    requires: container != null
    sets: {item->$held: 1}
  # It steals only when it succeeds.
  - call: PyModule_AddObject(module, name, item)
    strings: name
    sets: {item->$held: 1}
    ensures: return in -1..0 && (used(return) || return == 0)

resources:
  - id: python-reference
    borrow:
      - {call: *lookup, value: return, when: return != null}
      - {call: *indexing, value: return, when: return != null}
      - {call: *others, value: return, when: return != null}
    transfer:
      - {call: *setting, value: item}
      - {call: *storing, value: item}
      - {call: "PyModule_AddObject(module, name, item)", value: item, when: return == 0}
