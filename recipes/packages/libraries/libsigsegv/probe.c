#include <assert.h>
#include <sigsegv.h>
#include <sys/mman.h>

static volatile char *page;
static int mend(void *address, int serious) { return mprotect((void *)page, 4096, PROT_READ | PROT_WRITE) == 0; }

int main(void) {
  page = mmap(0, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  assert(sigsegv_install_handler(mend) == 0);
  *page = 42;
  assert(*page == 42);
}
