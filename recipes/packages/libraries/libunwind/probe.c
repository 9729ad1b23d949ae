#define UNW_LOCAL_ONLY
#include <assert.h>
#include <libunwind.h>

int main(void) {
  unw_context_t context;
  unw_cursor_t cursor;
  unw_word_t caller;
  unw_getcontext(&context);
  assert(unw_init_local(&cursor, &context) == 0 && unw_step(&cursor) > 0);
  assert(unw_get_reg(&cursor, UNW_REG_IP, &caller) == 0);
  assert(caller == (unw_word_t)__builtin_return_address(0));
}
