#include <assert.h>
#include <unicode/ucol.h>

int main(void) {
  UErrorCode status = U_ZERO_ERROR;
  UCollator *german = ucol_open("de", &status), *swedish = ucol_open("sv", &status);
  assert(U_SUCCESS(status));
  assert(ucol_strcollUTF8(german, "\u00f6", -1, "z", -1, &status) == UCOL_LESS);
  assert(ucol_strcollUTF8(swedish, "\u00f6", -1, "z", -1, &status) == UCOL_GREATER);
}
