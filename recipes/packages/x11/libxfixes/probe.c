#include <X11/extensions/Xfixes.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  int count;
  XserverRegion halves = XFixesCreateRegion(display, (XRectangle[]){{0, 0, 5, 5}, {5, 0, 5, 5}}, 2);
  assert(XFixesFetchRegion(display, halves, &count)->width == 10 && count == 1);
}
