# The functions that give a new reference, and those that only look at an object.
defaults:
  mode: function

summaries:
  # These run Python code or look something up, so an exception is an everyday outcome.
  - call: &raising [
      PyObject_GetAttr, PyObject_GetAttrString, PyObject_GetItem, PyObject_GetIter, PyObject_Str, PyObject_Repr,
      PyObject_Bytes, PyObject_Call, PyObject_CallObject, PyObject_CallNoArgs, PyObject_CallOneArg, PySequence_GetItem,
      PySequence_Fast, PySequence_List, PySequence_Tuple, PyMapping_GetItemString, PyNumber_Long, PyNumber_Float,
      PyNumber_Index, PyImport_Import, PyImport_ImportModule, PyUnicode_AsUTF8String, PyUnicode_AsASCIIString,
      PyUnicode_AsEncodedString]
    cases: &outcomes
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the call raises an exception
  - call: PyIter_Next(iterator)
    requires: iterator != null
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null
        note: Assuming that the iterator is exhausted

  # These fail for lack of memory, which is followed only where the code tests for it.
  - call: &numbers [
      PyBool_FromLong, PyLong_FromLong, PyLong_FromUnsignedLong, PyLong_FromLongLong, PyLong_FromUnsignedLongLong,
      PyLong_FromSsize_t, PyLong_FromSize_t, PyLong_FromDouble, PyFloat_FromDouble, PyComplex_FromDoubles, PyDict_New]
    allocates: {content: unknown}
  - call: &sequences [PyList_New(size), PyTuple_New(size)]
    allocates: {content: unknown}
  - call: &strings
      - PyUnicode_FromString(text)
      - PyUnicode_InternFromString(text)
      - PyUnicode_DecodeFSDefault(text)
      - PyBytes_FromString(text)
    strings: text
    allocates: {content: unknown}
  # Null data leaves the bytes to be filled in.
  - call: &buffers
      - PyBytes_FromStringAndSize(data, size)
      - PyByteArray_FromStringAndSize(data, size)
      - PyUnicode_FromStringAndSize(data, size)
      - PyUnicode_DecodeUTF8(data, size, errors)
      - PyUnicode_DecodeASCII(data, size, errors)
      - PyUnicode_DecodeLatin1(data, size, errors)
      - PyUnicode_Decode(data, size, encoding, errors)
    reads:
      data: "known(data == null) ? 0 : max(size, 0)"
    allocates: {content: unknown}

  # The code N steals its argument, and O& hands its pointer to a function. Which argument that is, is not worked out.
  - call: &building
      - Py_BuildValue(format, ...)
      - _Py_BuildValue_SizeT(format, ...)
    allocates: {content: unknown}
    cases:
      - when: &copied matches(format, "^[^N&]*$")
      - when: &stolen '!matches(format, "^[^N&]*$")'
        keeps: varargs
  - call: &calling
      - PyObject_CallFunction(callable, format, ...)
      - _PyObject_CallFunction_SizeT(callable, format, ...)
      - PyObject_CallMethod(object, name, format, ...)
      - _PyObject_CallMethod_SizeT(object, name, format, ...)
    cases:
      - {when: *copied, allocates: {content: unknown}, ensures: return != null}
      - {when: *stolen, keeps: varargs, allocates: {content: unknown}, ensures: return != null}
      - {when: *copied, ensures: return == null, note: Assuming that the call raises an exception}
      - {when: *stolen, keeps: varargs, ensures: return == null, note: Assuming that the call raises an exception}
  - call: &listing
      - PyObject_CallFunctionObjArgs(callable, ...)
      - PyObject_CallMethodObjArgs(object, name, ...)
    requires:
      - check: count(varargs) > 0 && !known(last(varargs) != 0)
        message: The list of arguments does not end with a null pointer
    cases: *outcomes

  # The text lies in the object.
  - call: &texts [PyUnicode_AsUTF8(object), PyBytes_AsString(object), PyByteArray_AsString(object)]
    requires: object != null
  - call: PyUnicode_AsUTF8AndSize(object, size)
    requires: object != null
    changes: size

sinks:
  - id: format-string
    call:
      - PyErr_Format(type, format, ...)
      - PyUnicode_FromFormat(format, ...)
      - PyBytes_FromFormat(format, ...)
      - PySys_WriteStdout(format, ...)
      - PySys_WriteStderr(format, ...)
    at: format

resources:
  - id: python-reference
    acquire:
      - {call: *raising, value: return, when: return != null}
      - {call: *numbers, value: return, when: return != null}
      - {call: *sequences, value: return, when: return != null}
      - {call: *strings, value: return, when: return != null}
      - {call: *buffers, value: return, when: return != null}
      - {call: *building, value: return, when: return != null}
      - {call: *calling, value: return, when: return != null}
      - {call: *listing, value: return, when: return != null}
      - value: return
        when: return != null
        call: [
          PyIter_Next, PyByteArray_Concat, PyByteArray_FromObject, PyBytes_FromFormat, PyBytes_FromObject,
          PyCallIter_New, PyCapsule_New, PyCell_Get, PyCell_New, PyCodec_Decode, PyCodec_Encode, PyDictProxy_New,
          PyDict_Copy, PyDict_Items, PyDict_Keys, PyDict_Values, PyErr_NewException, PyErr_NewExceptionWithDoc,
          PyEval_EvalCode, PyException_GetCause, PyException_GetContext, PyException_GetTraceback, PyFile_FromFd,
          PyFile_GetLine, PyFloat_FromString, PyFrozenSet_New, PyImport_GetModule, PyImport_ImportModuleLevel,
          PyImport_ReloadModule, PyList_AsTuple, PyList_GetSlice, PyLong_FromString, PyLong_FromUnicodeObject,
          PyLong_FromVoidPtr, PyMapping_Items, PyMapping_Keys, PyMapping_Values, PyMemoryView_FromMemory,
          PyMemoryView_FromObject, PyMethod_New, PyModule_New, PyModule_Create2, PyOS_FSPath, PyObject_ASCII,
          PyObject_Dir, PyObject_GenericGetAttr, PyObject_RichCompare, PyObject_Type, PyRun_StringFlags, PySeqIter_New,
          PySequence_Concat, PySequence_GetSlice, PySequence_Repeat, PySet_New, PySet_Pop, PySlice_New,
          PyStructSequence_New, PyTuple_GetSlice, PyTuple_Pack, PyType_FromSpec, PyType_FromSpecWithBases,
          PyType_FromModuleAndSpec, PyType_GenericAlloc, PyType_GenericNew, PyUnicode_AsLatin1String, PyUnicode_Concat,
          PyUnicode_EncodeFSDefault, PyUnicode_Format, PyUnicode_FromEncodedObject, PyUnicode_FromFormat,
          PyUnicode_FromKindAndData, PyUnicode_FromObject, PyUnicode_FromWideChar, PyUnicode_Join, PyUnicode_New,
          PyUnicode_Replace, PyUnicode_Split, PyUnicode_Splitlines, PyUnicode_Substring, PyWeakref_NewRef,
          PyWeakref_NewProxy, Py_CompileStringExFlags, _PyObject_New, _PyObject_NewVar, _PyObject_GC_New,
          _PyObject_GC_NewVar]
      - value: return
        when: return != null
        call:
          - pattern: PyNumber_(InPlace)?(Add|Subtract|Multiply|(Floor|True)Divide|Remainder|Power|[LR]shift|And|Or|Xor)
          - pattern: PyNumber_(Absolute|Negative|Positive|Invert|Divmod|ToBase)
    use:
      - value: arg0
        call:
          - pattern: Py(Long|Float|Complex)_(As\w+|RealAsDouble|ImagAsDouble)
          - pattern: Py(Object|Sequence|Mapping|Dict|List|Tuple|Set|Bytes|ByteArray)_(Size|Length|Contains)
          - pattern: Py(Callable|Iter|Index|Number|Sequence|Mapping)_Check
          - pattern: PyObject_(IsTrue|Not|IsInstance|IsSubclass|HasAttr(String)?|Hash|RichCompareBool|Print|GC_(Un)?Track)
          - pattern: PyUnicode_(Compare(WithASCIIString)?|GetLength|Find|FindChar|Tailmatch|ReadChar)
          - pattern: Py(Dict|Sequence|Object)_DelItem(String)?
          - pattern: Py(List_(Sort|Reverse|SetSlice)|Dict_(Next|Clear|Update|Merge)|Module_Add(Int|String)Constant)
          - pattern: PyErr_((Given)?ExceptionMatches|WriteUnraisable|Format|SetString)
          - pattern: Py(Type_IsSubtype|Module_(GetState|AddType)|Capsule_(GetPointer|IsValid)|Bytes_AsStringAndSize)
          - PyNumber_AsSsize_t
  - id: memory
    borrow:
      - {call: *texts, value: return, when: return != null}
      - {call: "PyUnicode_AsUTF8AndSize(object, size)", value: return, when: return != null}

loans:
  - id: python-reference-use-after-release
    noun: object's text
    lend:
      - {call: *texts, value: return, owner: object}
      - {call: "PyUnicode_AsUTF8AndSize(object, size)", value: return, owner: object}
