#include <armadillo>
#include <cassert>

int main() {
  // Large enough for the product to go to OpenBLAS.
  const arma::mat twos(40, 40, arma::fill::value(2));
  assert(arma::accu(twos * twos) == 40 * 40 * 160);
}
