#include <alsa/asoundlib.h>
#include <assert.h>

/* The null device needs no sound card, but it does need the installed configuration. */
int main(void) {
  snd_pcm_t *device;
  short silence[200] = {0};
  assert(!snd_pcm_open(&device, "null", SND_PCM_STREAM_PLAYBACK, 0));
  assert(!snd_pcm_set_params(device, SND_PCM_FORMAT_S16, SND_PCM_ACCESS_RW_INTERLEAVED, 2, 48000, 0, 100000));
  assert(snd_pcm_writei(device, silence, 100) == 100);
}
