#include <assert.h>
#include <ft2build.h>
#include FT_OUTLINE_H

/* Fills the lower left pixel of a 2 by 2 bitmap. */
int main(void) {
  FT_Library library;
  FT_Vector corners[] = {{0, 0}, {0, 64}, {64, 64}, {64, 0}};
  FT_Outline square = {1, 4, corners, (char[]){1, 1, 1, 1}, (short[]){3}};
  unsigned char pixels[4] = {0};
  FT_Bitmap bitmap = {2, 2, 2, pixels, 256, FT_PIXEL_MODE_GRAY};
  assert(!FT_Init_FreeType(&library) && !FT_Outline_Get_Bitmap(library, &square, &bitmap));
  assert(pixels[2] == 255 && pixels[0] + pixels[1] + pixels[3] == 0);
}
