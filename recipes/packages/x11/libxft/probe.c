#include <X11/Xft/Xft.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  Display *display = XOpenDisplay(NULL);
  XGlyphInfo size;
  XftTextExtents8(display, XftFontOpenName(display, 0, "FreeMono:pixelsize=20"), (const FcChar8 *)"iw", 2, &size);
  assert(size.xOff == 24);
}
