#include <assert.h>
#include <gmp.h>
#include <string.h>

int main(void) {
  mpz_t power;
  mpz_init(power);
  mpz_ui_pow_ui(power, 2, 70);
  assert(strcmp(mpz_get_str(NULL, 10, power), "1180591620717411303424") == 0);
}
