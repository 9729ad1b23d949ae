#include <X11/extensions/Xcomposite.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  XWindowAttributes overlay;
  XGetWindowAttributes(display, XCompositeGetOverlayWindow(display, DefaultRootWindow(display)), &overlay);
  assert(overlay.width == 320);
}
