#include <assert.h>
#include <string.h>
#include <zlib.h>

int main(void) {
  Bytef plain[4096] = "deflate", packed[4096], back[4096];
  uLongf packed_size = sizeof packed, back_size = sizeof back;
  assert(compress(packed, &packed_size, plain, sizeof plain) == Z_OK && packed_size < 100);
  assert(uncompress(back, &back_size, packed, packed_size) == Z_OK && !memcmp(plain, back, sizeof plain));
  assert(crc32(0, (const Bytef *)"123456789", 9) == 0xcbf43926);
}
