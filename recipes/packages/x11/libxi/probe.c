#include <X11/extensions/XInput2.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  int count;
  assert(XIQueryVersion(display, &(int){2}, &(int){0}) == Success);
  assert(strcmp(XIQueryDevice(display, XIAllMasterDevices, &count)->name, "Virtual core pointer") == 0);
}
