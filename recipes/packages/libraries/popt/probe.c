#include <assert.h>
#include <popt.h>
#include <stddef.h>

int main(void) {
  int port = 0;
  struct poptOption options[] = {{"port", 'p', POPT_ARG_INT, &port, 0, NULL, NULL}, POPT_TABLEEND};
  const char *words[] = {"probe", "--port=8080", NULL};
  assert(poptGetNextOpt(poptGetContext(NULL, 2, words, options, 0)) == -1 && port == 8080);
}
