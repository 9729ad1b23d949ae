#include <assert.h>
#include <pixman.h>
#include <stddef.h>

int main(void) {
  uint32_t half_red = 0x80800000, blue = 0xff0000ff;
  pixman_image_t *above = pixman_image_create_bits(PIXMAN_a8r8g8b8, 1, 1, &half_red, 4);
  pixman_image_t *below = pixman_image_create_bits(PIXMAN_a8r8g8b8, 1, 1, &blue, 4);
  pixman_image_composite32(PIXMAN_OP_OVER, above, NULL, below, 0, 0, 0, 0, 0, 0, 1, 1);
  assert(blue == 0xff80007f);
}
