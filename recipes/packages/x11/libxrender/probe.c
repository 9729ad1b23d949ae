#include <X11/extensions/Xrender.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  Pixmap dot = XCreatePixmap(display, DefaultRootWindow(display), 1, 1, 24);
  Picture picture = XRenderCreatePicture(display, dot, XRenderFindStandardFormat(display, PictStandardRGB24), 0, NULL);
  XRenderFillRectangle(display, PictOpSrc, picture, &(XRenderColor){0, 0, 0xffff, 0xffff}, 0, 0, 1, 1);
  XRenderFillRectangle(display, PictOpOver, picture, &(XRenderColor){0x8080, 0, 0, 0x8080}, 0, 0, 1, 1);
  assert(XGetPixel(XGetImage(display, dot, 0, 0, 1, 1, AllPlanes, ZPixmap), 0, 0) == 0x80007f);
}
