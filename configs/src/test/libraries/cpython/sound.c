#define PY_SSIZE_T_CLEAN
#include <Python.h>

static PyObject *squares(Py_ssize_t count) {
  PyObject *list = PyList_New(0);
  if (!list)
    return NULL;
  for (Py_ssize_t i = 0; i < count; i++) {
    PyObject *item = PyLong_FromSsize_t(i * i);
    if (!item || PyList_Append(list, item) < 0) {
      Py_XDECREF(item);
      Py_DECREF(list);
      return NULL;
    }
    Py_DECREF(item);
  }
  return list;
}

static PyObject *first(PyObject *list) {
  PyObject *item = PyList_GetItem(list, 0);
  Py_XINCREF(item);
  return item;
}

static PyObject *pair(PyObject *left) {
  PyObject *tuple = PyTuple_New(2);
  if (!tuple)
    return NULL;
  Py_INCREF(left);
  PyTuple_SET_ITEM(tuple, 0, left);
  PyTuple_SetItem(tuple, 1, Py_BuildValue("(Ni)", PyUnicode_FromString("stolen"), 1));
  return tuple;
}

static int held_by_its_dictionary(PyObject *dictionary) {
  PyObject *inner = PyList_New(0);
  if (!inner)
    return -1;
  int status = PyDict_SetItemString(dictionary, "inner", inner);
  Py_DECREF(inner);
  return status < 0 ? -1 : PyList_Append(inner, Py_None);
}

static long sum(PyObject *items) {
  long total = 0;
  PyObject *iterator = PyObject_GetIter(items), *item;
  if (!iterator)
    return -1;
  while ((item = PyIter_Next(iterator))) {
    total += PyLong_AsLong(item);
    Py_DECREF(item);
  }
  Py_CLEAR(iterator);
  return total;
}

static PyObject *rests(PyObject *self, PyObject *arguments) {
  int seconds;
  if (!PyArg_ParseTuple(arguments, "i", &seconds))
    return NULL;
  Py_BEGIN_ALLOW_THREADS
  sleep(seconds);
  Py_END_ALLOW_THREADS
  Py_RETURN_NONE;
}

static int is_true(PyObject *object) { return PyUnicode_Check(object) || PyObject_IsTrue(object); }

// A call that may change the loop's variables does not lose what they hold.
long count_true(PyObject *dictionary) {
  Py_ssize_t position = 0;
  PyObject *key, *value;
  long count = 0;
  while (PyDict_Next(dictionary, &position, &key, &value)) {
    Py_INCREF(value);
    count += is_true(key);
    Py_DECREF(value);
  }
  return count;
}

static int adds_constant(PyObject *module) {
  PyObject *value = PyLong_FromLong(100000);
  if (PyModule_AddObject(module, "LIMIT", value) < 0) {
    Py_XDECREF(value);
    return -1;
  }
  return 0;
}

int main(void) {
  Py_Initialize();
  PyObject *list = squares(4), *dictionary = PyDict_New(), *arguments = Py_BuildValue("(i)", 0);
  if (!list || !dictionary || !arguments)
    abort();
  PyObject *item = first(list);
  if (!item || sum(list) != 14 || held_by_its_dictionary(dictionary) || adds_constant(PyImport_AddModule("__main__")))
    abort();
  Py_XDECREF(pair(item));
  Py_XDECREF(rests(NULL, arguments));
  Py_DECREF(item);
  Py_DECREF(arguments);
  Py_DECREF(dictionary);
  Py_DECREF(list);
  PyMem_Free(PyMem_Malloc(8));
  return Py_FinalizeEx();
}
