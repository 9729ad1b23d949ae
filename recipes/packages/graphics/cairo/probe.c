#include <assert.h>
#include <cairo.h>

int main(void) {
  unsigned pixel = 0xff0000ff;
  cairo_t *pen = cairo_create(cairo_image_surface_create_for_data((void *)&pixel, CAIRO_FORMAT_ARGB32, 1, 1, 4));
  cairo_set_source_rgba(pen, 1, 0, 0, 0.5);
  cairo_paint(pen);
  assert(pixel == 0xff80007f);
}
