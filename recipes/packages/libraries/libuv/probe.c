#include <assert.h>
#include <uv.h>

static int rang;
static void ring(uv_timer_t *timer) { rang++; }

int main(void) {
  uv_timer_t timer;
  uv_timer_init(uv_default_loop(), &timer);
  uv_timer_start(&timer, ring, 5, 0);
  assert(uv_run(uv_default_loop(), UV_RUN_DEFAULT) == 0 && rang == 1);
}
