#include <assert.h>
#include <samplerate.h>

int main(void) {
  float in[500] = {0}, out[1000];
  SRC_DATA data = {.data_in = in, .data_out = out, .input_frames = 500, .output_frames = 1000, .src_ratio = 2};
  assert(src_simple(&data, SRC_SINC_FASTEST, 1) == 0 && data.output_frames_gen > 990);
}
