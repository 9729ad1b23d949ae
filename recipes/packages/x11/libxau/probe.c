#include <X11/Xauth.h>
#include <assert.h>
#include <string.h>

int main(void) {
  FILE *file = tmpfile();
  assert(XauWriteAuth(file, &(Xauth){FamilyLocal, 4, "host", 1, "0", 4, "kind", 6, "cookie"}));
  rewind(file);
  assert(memcmp(XauReadAuth(file)->data, "cookie", 6) == 0);
}
