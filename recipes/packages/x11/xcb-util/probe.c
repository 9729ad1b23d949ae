#include <assert.h>
#include <string.h>
#include <xcb/xcb.h>
#include <xcb/xcb_aux.h>
#include <xcb/xcb_event.h>

int main(void) {
  uint16_t red, green, blue;
  assert(xcb_aux_parse_color("#102030", &red, &green, &blue) && green == 0x2000);
  assert(strcmp(xcb_event_get_label(XCB_KEY_PRESS), "KeyPress") == 0);
}
