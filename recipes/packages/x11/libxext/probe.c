#include <X11/Xlib.h>
#include <X11/extensions/shape.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 50, 50, 0, 0, 0);
  XShapeCombineRectangles(display, window, ShapeBounding, 0, 0, &(XRectangle){1, 2, 3, 4}, 1, ShapeSet, Unsorted);
  int count, order;
  assert(XShapeGetRectangles(display, window, ShapeBounding, &count, &order)->height == 4);
}
