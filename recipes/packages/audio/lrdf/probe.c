#include <assert.h>
#include <lrdf.h>

int main(void) {
  lrdf_statement pattern = {.subject = "urn:a"};
  lrdf_init();
  assert(!lrdf_exists_match(&pattern));
  lrdf_add_triple("probe", "urn:a", "urn:b", "c", lrdf_literal);
  assert(lrdf_exists_match(&pattern));
}
