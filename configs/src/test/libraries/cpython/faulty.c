#define PY_SSIZE_T_CLEAN
#include <Python.h>

int append_does_not_steal(PyObject *list) {
  return PyList_Append(list, PyLong_FromLong(1)); // expect: python-reference-leak
}

PyObject *lost_on_error(PyObject *source) {
  PyObject *list = PyList_New(0); // expect: python-reference-leak
  if (!list)
    return NULL;
  PyObject *name = PyObject_GetAttrString(source, "name");
  if (!name)
    return NULL;
  PyList_Append(list, name);
  Py_DECREF(name);
  return list;
}

void set_item_steals(PyObject *tuple) {
  PyObject *item = PyLong_FromLong(1);
  if (!item)
    return;
  PyTuple_SetItem(tuple, 0, item);
  Py_DECREF(item); // expect: python-reference-double-release
}

void drops_what_is_lent(PyObject *dictionary) {
  PyObject *value = PyDict_GetItemString(dictionary, "key");
  Py_XDECREF(value); // expect: python-reference-wrong-release
}

void exception_not_expected(PyObject *callable) {
  PyObject *result = PyObject_CallNoArgs(callable);
  Py_DECREF(result); // expect: null-argument
}

void text_after_its_object(PyObject *object) {
  PyObject *shown = PyObject_Repr(object);
  if (!shown)
    return;
  const char *text = PyUnicode_AsUTF8(shown);
  Py_DECREF(shown);
  if (text)
    puts(text); // expect: python-reference-use-after-release
}

long used_after_the_last_reference(void) {
  PyObject *number = PyLong_FromLong(100000);
  if (!number)
    return 0;
  Py_DECREF(number);
  return PyLong_AsLong(number); // expect: python-reference-use-after-release
}

PyObject *raises_without_the_gil(int fd) {
  Py_BEGIN_ALLOW_THREADS
  if (fsync(fd) < 0)
    PyErr_SetFromErrno(PyExc_OSError); // expect: python-without-gil
  Py_END_ALLOW_THREADS
  return NULL;
}

int returns_without_the_gil(int fd) {
  Py_BEGIN_ALLOW_THREADS // expect: python-gil-leak
  if (fsync(fd) < 0)
    return -1;
  Py_END_ALLOW_THREADS
  return 0;
}

PyObject *copies_an_argument(PyObject *self, PyObject *arguments) {
  const char *name;
  char copy[16];
  if (!PyArg_ParseTuple(arguments, "s", &name))
    return NULL;
  strcpy(copy, name); // expect: out-of-bounds
  return PyUnicode_FromString(copy);
}

int view_lost(PyObject *object) {
  Py_buffer view;
  if (PyObject_GetBuffer(object, &view, PyBUF_SIMPLE) < 0) // expect: memory-leak
    return -1;
  return view.len > 0;
}

void other_allocator(void) {
  free(PyMem_Malloc(8)); // expect: memory-wrong-release
}

PyObject *no_sentinel(PyObject *callable) {
  return PyObject_CallFunctionObjArgs(callable, Py_None); // expect: invalid-argument
}
