#include <assert.h>
#include <lzo/lzo1x.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
  unsigned char plain[4096] = "fast", packed[4500], back[4096];
  lzo_uint packed_size, back_size = sizeof back;
  assert(lzo_init() == LZO_E_OK);
  assert(!lzo1x_1_compress(plain, sizeof plain, packed, &packed_size, malloc(LZO1X_1_MEM_COMPRESS)));
  assert(packed_size < 100);
  assert(!lzo1x_decompress_safe(packed, packed_size, back, &back_size, NULL) && !memcmp(plain, back, sizeof plain));
}
