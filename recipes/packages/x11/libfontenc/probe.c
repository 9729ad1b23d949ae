#include <X11/fonts/fontenc.h>
#include <assert.h>

int main(void) { assert(FontEncRecode(0xa4, FontEncMapFind("iso8859-15", FONT_ENCODING_UNICODE, -1, -1, "")) == 0x20ac); }
