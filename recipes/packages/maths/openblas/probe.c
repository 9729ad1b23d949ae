#include <assert.h>
#include <cblas.h>

int main(void) {
  double a[] = {1, 2, 3, 4}, square[4];
  cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, 2, 2, 2, 1, a, 2, a, 2, 0, square, 2);
  assert(square[0] == 7 && square[1] == 10 && square[2] == 15 && square[3] == 22);
}
