// pkg-config: libunwind
#define UNW_LOCAL_ONLY
#include <assert.h>
#include <libunwind.h>

int main(void) {
  void *callers[8];
  int count = unw_backtrace(callers, 8), found = 0;
  while (count-- > 0) found |= callers[count] == __builtin_return_address(0);
  assert(found);
}
