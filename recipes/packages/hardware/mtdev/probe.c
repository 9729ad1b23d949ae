#include <assert.h>
#include <mtdev-plumbing.h>

int main(void) {
  struct mtdev *device = mtdev_new();
  struct input_event key = {.type = EV_KEY, .code = BTN_TOUCH, .value = 1}, end = {.type = EV_SYN}, passed;
  assert(mtdev_init(device) == 0);
  mtdev_put_event(device, &key);
  mtdev_put_event(device, &end);
  assert(!mtdev_empty(device));
  mtdev_get_event(device, &passed);
  assert(passed.code == BTN_TOUCH);
}
