#include <assert.h>
#include <opus.h>

int main(void) {
  int fault;
  opus_int16 samples[960] = {1000, -1000};
  unsigned char packet[400];
  int size = opus_encode(opus_encoder_create(48000, 1, OPUS_APPLICATION_AUDIO, &fault), samples, 960, packet, 400);
  assert(size > 0 && opus_decode(opus_decoder_create(48000, 1, &fault), packet, size, samples, 960, 0) == 960);
}
