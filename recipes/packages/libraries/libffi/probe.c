#include <assert.h>
#include <ffi.h>

static double scale(int times, double value) { return times * value; }

int main(void) {
  ffi_cif call;
  ffi_type *types[] = {&ffi_type_sint, &ffi_type_double};
  int times = 3;
  double value = 1.5, result;
  assert(ffi_prep_cif(&call, FFI_DEFAULT_ABI, 2, &ffi_type_double, types) == FFI_OK);
  ffi_call(&call, FFI_FN(scale), &result, (void *[]){&times, &value});
  assert(result == 4.5);
}
