#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  Pixmap dot = XCreatePixmap(display, DefaultRootWindow(display), 1, 1, 24);
  XDrawPoint(display, dot, XCreateGC(display, dot, GCForeground, &(XGCValues){.foreground = 0x123456}), 0, 0);
  assert(XGetPixel(XGetImage(display, dot, 0, 0, 1, 1, AllPlanes, ZPixmap), 0, 0) == 0x123456);
}
