#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <tslib.h>

static const char *file_with(const char *path, const void *bytes, size_t size) {
  FILE *file = fopen(path, "w");
  assert(file && fwrite(bytes, size, 1, file) == 1 && fclose(file) == 0);
  return path;
}

/* One touch of a serial TouchKit panel, from a file, passes through the filter that mirrors it. */
int main(void) {
  static const char settings[] = "module_raw touchkit\nmodule invert x0=1000\n";
  static const unsigned char packet[] = {0x81, 0x00, 0x64, 0x00, 0x32};
  setenv("TSLIB_CONFFILE", file_with("/tmp/ts.conf", settings, sizeof settings - 1), 1);
  struct tsdev *screen = ts_setup(file_with("/tmp/touches", packet, sizeof packet), 0);
  struct ts_sample touch;
  assert(screen && ts_read(screen, &touch, 1) == 1);
  assert(touch.x == 900 && touch.y == 50);
}
