#include <xcb/xcb.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  xcb_connection_t *link = xcb_connect(NULL, NULL);
  assert(xcb_intern_atom_reply(link, xcb_intern_atom(link, 1, 7, "WM_NAME"), NULL)->atom == XCB_ATOM_WM_NAME);
}
