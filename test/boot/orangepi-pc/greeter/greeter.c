#include <linux/module.h>

static char *greeting = "hello from a module";
module_param(greeting, charp, 0444);

static int __init start(void) { return 0; }
module_init(start);
MODULE_DESCRIPTION("Shows its parameter in sysfs");
MODULE_LICENSE("GPL");
