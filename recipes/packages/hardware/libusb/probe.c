#include <assert.h>
#include <libusb.h>
#include <string.h>

int main(void) {
  // A container has no bus, so the library cannot be started.
  assert(libusb_get_version()->major == 1 && strcmp(libusb_error_name(LIBUSB_ERROR_BUSY), "LIBUSB_ERROR_BUSY") == 0);
}
