#include <X11/extensions/Xrandr.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  assert(XRRGetScreenResources(display, DefaultRootWindow(display))->modes[0].width == 320);
}
