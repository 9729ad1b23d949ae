#include <assert.h>
#include <fftw3.h>

int main(void) {
  double in[4] = {1, 2, 3, 4};
  fftw_complex out[3];
  fftw_execute(fftw_plan_dft_r2c_1d(4, in, out, FFTW_ESTIMATE));
  assert(out[0][0] == 10 && out[1][0] == -2 && out[1][1] == 2);
}
