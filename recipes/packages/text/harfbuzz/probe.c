#include <assert.h>
#include <hb.h>

/* The two letters become one ligature. */
int main(void) {
  hb_face_t *face = hb_face_create(hb_blob_create_from_file("/usr/share/fonts/freefont/FreeSerif.ttf"), 0);
  hb_buffer_t *text = hb_buffer_create();
  hb_buffer_add_utf8(text, "fi", -1, 0, -1);
  hb_buffer_guess_segment_properties(text);
  hb_shape(hb_font_create(face), text, 0, 0);
  assert(hb_buffer_get_length(text) == 1);
}
