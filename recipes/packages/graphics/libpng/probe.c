#include <assert.h>
#include <png.h>
#include <string.h>

int main(void) {
  png_image out = {.version = PNG_IMAGE_VERSION, .width = 2, .height = 1, .format = PNG_FORMAT_RGB};
  png_image in = {.version = PNG_IMAGE_VERSION};
  unsigned char pixels[] = {255, 0, 0, 0, 128, 255}, file[512], back[sizeof pixels];
  png_alloc_size_t size = sizeof file;
  assert(png_image_write_to_memory(&out, file, &size, 0, pixels, 0, NULL));
  assert(png_image_begin_read_from_memory(&in, file, size) && png_image_finish_read(&in, NULL, back, 0, NULL));
  assert(!memcmp(pixels, back, sizeof pixels));
}
