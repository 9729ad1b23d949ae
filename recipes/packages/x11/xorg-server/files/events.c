// An input driver for Xorg that reads the kernel's event devices, and needs no device manager.
// One X device stands for every node of a type: "keyboard", "mouse" or "touch". A touch screen moves the pointer.
#include <xorg-server.h>

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <exevents.h>
#include <xf86.h>
#include <xf86Xinput.h>
#include <xkbsrv.h>
#include <xserver-properties.h>

enum { NODES = 64, BUTTONS = 9, TOUCH_RANGE = 65535, KEY_OFFSET = 8, WORD_BITS = sizeof(long) * CHAR_BIT };
typedef enum { KEYBOARD, MOUSE, TOUCH, TYPES } Type;

typedef struct {
  int fd;
  // The position or motion, and the buttons, of the report that is being read.
  int axis[2], moved;
  unsigned down, posted;
  struct input_absinfo range[2];
} Node;

typedef struct {
  Type type;
  int watch;
  Node nodes[NODES];
} Group;

static int has(int fd, int kind, int code) {
  unsigned long bits[KEY_CNT / WORD_BITS] = {0};
  return ioctl(fd, EVIOCGBIT(kind, sizeof bits), bits) >= 0 && (bits[code / WORD_BITS] >> code % WORD_BITS & 1);
}

static int belongs(Node *node, Type type) {
  if (type == KEYBOARD) return has(node->fd, 0, EV_KEY);
  if (type == MOUSE) return has(node->fd, EV_REL, REL_X);
  // A touchpad's positions are not those of the screen.
  if (has(node->fd, EV_KEY, BTN_TOOL_FINGER)) return 0;
  for (int axis = 0; axis < 2; axis++) {
    struct input_absinfo *range = &node->range[axis];
    if (ioctl(node->fd, EVIOCGABS(ABS_X + axis), range) < 0 || range->maximum <= range->minimum) return 0;
    node->axis[axis] = range->value;
  }
  return has(node->fd, EV_KEY, BTN_TOUCH) || has(node->fd, EV_KEY, BTN_LEFT);
}

static void close_node(Node *node) {
  if (node->fd >= 0) close(node->fd);
  *node = (Node){.fd = -1};
}

static void poll_also(InputInfoPtr info, int fd) {
  epoll_ctl(info->fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){.events = EPOLLIN});
}

static void open_new_nodes(InputInfoPtr info) {
  Group *group = info->private;
  // The folder appears with the first device.
  inotify_add_watch(group->watch, "/dev/input", IN_CREATE | IN_ATTRIB);
  for (int index = 0; index < NODES; index++) {
    Node *node = &group->nodes[index];
    char path[32];
    snprintf(path, sizeof path, "/dev/input/event%d", index);
    if (node->fd >= 0 || (node->fd = open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC)) < 0) continue;
    if (belongs(node, group->type)) poll_also(info, node->fd);
    else close_node(node);
  }
}

static int button_of(int code) {
  switch (code) {
    case BTN_LEFT:
    case BTN_TOUCH: return 1;
    case BTN_MIDDLE: return 2;
    case BTN_RIGHT: return 3;
    case BTN_SIDE: return 8;
    case BTN_EXTRA: return 9;
    default: return 0;
  }
}

// The pointer moves first, so that a touch presses where the finger is.
static void post_report(DeviceIntPtr device, Node *node, Type type) {
  int to[2] = {node->axis[0], node->axis[1]};
  for (int axis = 0; axis < 2; axis++) {
    struct input_absinfo *range = &node->range[axis];
    if (type == TOUCH) to[axis] = xf86ScaleAxis(to[axis], TOUCH_RANGE, 0, range->maximum, range->minimum);
    else node->axis[axis] = 0;
  }
  if (node->moved || (type == TOUCH && node->down & ~node->posted)) xf86PostMotionEventP(device, type == TOUCH, 0, 2, to);
  for (int button = 1; button <= BUTTONS; button++) {
    if ((node->down ^ node->posted) >> button & 1) xf86PostButtonEvent(device, 0, button, node->down >> button & 1, 0, 0);
  }
  node->posted = node->down;
  node->moved = 0;
}

// X knows a wheel as the buttons 4 to 7: up, down, left and right.
static void post_wheel(DeviceIntPtr device, const struct input_event *event) {
  int button = event->code == REL_WHEEL ? 4 + (event->value < 0) : 6 + (event->value > 0);
  for (int step = 0; step < 2 * abs(event->value); step++) xf86PostButtonEvent(device, 0, button, step % 2 == 0, 0, 0);
}

static void take(DeviceIntPtr device, Node *node, Type type, const struct input_event *event) {
  int code = event->code;
  if (type == KEYBOARD) {
    // The value 2 is the kernel's repeat. The server makes its own.
    if (event->type == EV_KEY && code + KEY_OFFSET <= UCHAR_MAX && event->value != 2) {
      xf86PostKeyboardEvent(device, code + KEY_OFFSET, event->value);
    }
  } else if (event->type == EV_SYN && code == SYN_REPORT) {
    post_report(device, node, type);
  } else if (event->type == EV_KEY && button_of(code)) {
    node->down = (node->down & ~(1u << button_of(code))) | (event->value != 0) << button_of(code);
  } else if (event->type == EV_REL && (code == REL_WHEEL || code == REL_HWHEEL)) {
    post_wheel(device, event);
  } else if (event->type == (type == TOUCH ? EV_ABS : EV_REL) && code < 2) {
    node->axis[code] = event->value + (type == TOUCH ? 0 : node->axis[code]);
    node->moved = 1;
  }
}

static void read_input(InputInfoPtr info) {
  Group *group = info->private;
  for (Node *node = group->nodes; node < group->nodes + NODES; node++) {
    if (node->fd < 0) continue;
    struct input_event event;
    while (read(node->fd, &event, sizeof event) == sizeof event) take(info->dev, node, group->type, &event);
    if (errno == ENODEV) close_node(node);
  }
  char changes[4096];
  if (read(group->watch, changes, sizeof changes) > 0) open_new_nodes(info);
}

static void set_lights(DeviceIntPtr device, KeybdCtrl *control) {
  Group *group = ((InputInfoPtr)device->public.devicePrivate)->private;
  const struct input_event events[] = {
    {.type = EV_LED, .code = LED_CAPSL, .value = control->leds & 1},
    {.type = EV_LED, .code = LED_NUML, .value = control->leds >> 1 & 1},
    {.type = EV_LED, .code = LED_SCROLLL, .value = control->leds >> 2 & 1},
    {.type = EV_SYN, .code = SYN_REPORT},
  };
  input_lock();
  for (Node *node = group->nodes; node < group->nodes + NODES; node++) {
    if (node->fd >= 0 && write(node->fd, events, sizeof events) < 0 && errno == ENODEV) close_node(node);
  }
  input_unlock();
}

static Bool describe_keyboard(InputInfoPtr info, DeviceIntPtr device) {
  XkbRMLVOSet names = {
    .rules = xf86SetStrOption(info->options, "XkbRules", "evdev"),
    .model = xf86SetStrOption(info->options, "XkbModel", "pc105"),
    .layout = xf86SetStrOption(info->options, "XkbLayout", "us"),
    .variant = xf86SetStrOption(info->options, "XkbVariant", NULL),
    .options = xf86SetStrOption(info->options, "XkbOptions", NULL),
  };
  Bool done = InitKeyboardDeviceStruct(device, &names, NULL, set_lights);
  XkbFreeRMLVOSet(&names, FALSE);
  return done;
}

static void keep_acceleration(DeviceIntPtr device, PtrCtrl *control) {}

static Bool describe_pointer(DeviceIntPtr device, Bool touch) {
  CARD8 map[BUTTONS + 1];
  for (int button = 0; button <= BUTTONS; button++) map[button] = button;
  Atom buttons[BUTTONS] = {0};
  Atom axes[] = {
    XIGetKnownProperty(touch ? AXIS_LABEL_PROP_ABS_X : AXIS_LABEL_PROP_REL_X),
    XIGetKnownProperty(touch ? AXIS_LABEL_PROP_ABS_Y : AXIS_LABEL_PROP_REL_Y),
  };
  int mode = touch ? Absolute : Relative, least = touch ? 0 : NO_AXIS_LIMITS, most = touch ? TOUCH_RANGE : NO_AXIS_LIMITS;
  return InitButtonClassDeviceStruct(device, BUTTONS, buttons, map) &&
         InitValuatorClassDeviceStruct(device, 2, axes, GetMotionHistorySize(), mode) &&
         xf86InitValuatorAxisStruct(device, 0, axes[0], least, most, 1, 0, 1, mode) &&
         xf86InitValuatorAxisStruct(device, 1, axes[1], least, most, 1, 0, 1, mode) &&
         InitPtrFeedbackClassDeviceStruct(device, keep_acceleration);
}

static void close_all(InputInfoPtr info) {
  Group *group = info->private;
  for (int index = 0; index < NODES; index++) close_node(&group->nodes[index]);
  if (group->watch >= 0) close(group->watch);
  if (info->fd >= 0) close(info->fd);
  info->fd = group->watch = -1;
}

static int control(DeviceIntPtr device, int what) {
  InputInfoPtr info = device->public.devicePrivate;
  Group *group = info->private;
  if (what == DEVICE_INIT) {
    Bool done = group->type == KEYBOARD ? describe_keyboard(info, device) : describe_pointer(device, group->type == TOUCH);
    return done ? Success : BadAlloc;
  }
  if (what == DEVICE_ON && !device->public.on) {
    // The server waits on one descriptor for each device, so that one gathers the nodes.
    info->fd = epoll_create1(EPOLL_CLOEXEC);
    group->watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (info->fd < 0 || group->watch < 0) {
      close_all(info);
      return BadAlloc;
    }
    inotify_add_watch(group->watch, "/dev", IN_CREATE);
    poll_also(info, group->watch);
    open_new_nodes(info);
    xf86AddEnabledDevice(info);
    device->public.on = TRUE;
  } else if ((what == DEVICE_OFF || what == DEVICE_CLOSE) && device->public.on) {
    xf86RemoveEnabledDevice(info);
    close_all(info);
    device->public.on = FALSE;
  }
  return Success;
}

static int add_device(InputDriverPtr driver, InputInfoPtr info, int flags) {
  static const char *const words[] = {"keyboard", "mouse", "touch"};
  static const char *const names[] = {XI_KEYBOARD, XI_MOUSE, XI_TOUCHSCREEN};
  char *word = xf86SetStrOption(info->options, "Type", "");
  Type type = KEYBOARD;
  while (type < TYPES && xf86NameCmp(word, words[type]) != 0) type++;
  free(word);
  if (type == TYPES) {
    xf86IDrvMsg(info, X_ERROR, "The option \"Type\" must be keyboard, mouse or touch.\n");
    return BadValue;
  }
  // The server frees this with the device.
  Group *group = info->private = xnfcalloc(1, sizeof *group);
  group->type = type;
  for (int index = 0; index < NODES; index++) group->nodes[index].fd = -1;
  info->fd = group->watch = -1;
  info->type_name = names[type];
  info->device_control = control;
  info->read_input = read_input;
  return Success;
}

static void *plug(void *module, void *options, int *major, int *minor) {
  static InputDriverRec driver = {.driverVersion = 1, .driverName = "events", .PreInit = add_device};
  xf86AddInputDriver(&driver, module, 0);
  return module;
}

static XF86ModuleVersionInfo version = {
  .modname = "events",
  .vendor = "embtk-docker",
  ._modinfo1_ = MODINFOSTRING1,
  ._modinfo2_ = MODINFOSTRING2,
  .xf86version = XORG_VERSION_CURRENT,
  .majorversion = 1,
  .abiclass = ABI_CLASS_XINPUT,
  .abiversion = ABI_XINPUT_VERSION,
  .moduleclass = MOD_CLASS_XINPUT,
};

_X_EXPORT XF86ModuleData eventsModuleData = {&version, plug, NULL};
