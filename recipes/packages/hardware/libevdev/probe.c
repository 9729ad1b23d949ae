#include <assert.h>
#include <libevdev/libevdev.h>

int main(void) { assert(libevdev_event_code_from_name(EV_KEY, "KEY_ENTER") == KEY_ENTER); }
