/* A C extension: the dew point, by the Magnus formula. */
#include <Python.h>
#include <math.h>

static PyObject *dew_point(PyObject *self, PyObject *arguments) {
  double celsius, humidity;
  if (!PyArg_ParseTuple(arguments, "dd", &celsius, &humidity)) return NULL;
  double gamma = log(humidity / 100) + 17.62 * celsius / (243.12 + celsius);
  return PyFloat_FromDouble(243.12 * gamma / (17.62 - gamma));
}

static PyMethodDef methods[] = {{"dew_point", dew_point, METH_VARARGS}, {NULL}};
static PyModuleDef module = {PyModuleDef_HEAD_INIT, .m_name = "air", .m_methods = methods};

PyMODINIT_FUNC PyInit_air(void) { return PyModuleDef_Init(&module); }
