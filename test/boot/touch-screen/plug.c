// Plugs in a touch screen, touches it once, and pulls it out.
#include <assert.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <unistd.h>

int main(void) {
  int fd = open("/dev/uinput", O_WRONLY);
  ioctl(fd, UI_SET_EVBIT, EV_KEY);
  ioctl(fd, UI_SET_KEYBIT, BTN_TOUCH);
  ioctl(fd, UI_SET_EVBIT, EV_ABS);
  for (int axis = ABS_X; axis <= ABS_Y; axis++) {
    ioctl(fd, UI_ABS_SETUP, &(struct uinput_abs_setup){.code = axis, .absinfo.maximum = 4095});
  }
  ioctl(fd, UI_DEV_SETUP, &(struct uinput_setup){.name = "panel"});
  assert(ioctl(fd, UI_DEV_CREATE) == 0);
  sleep(3);
  const struct input_event events[] = {
    {.type = EV_KEY, .code = BTN_TOUCH, .value = 1},
    {.type = EV_ABS, .code = ABS_X, .value = 3072},
    {.type = EV_ABS, .code = ABS_Y, .value = 1024},
    {.type = EV_SYN},
    {.type = EV_KEY, .code = BTN_TOUCH, .value = 0},
    {.type = EV_SYN},
  };
  assert(write(fd, events, sizeof events) == sizeof events);
  sleep(2);
}
