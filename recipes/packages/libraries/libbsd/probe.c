#include <assert.h>
#include <bsd/stdlib.h>

int main(void) {
  const char *fault;
  assert(strtonum("42", 0, 99, &fault) == 42 && !fault && strtonum("100", 0, 99, &fault) == 0 && fault);
}
