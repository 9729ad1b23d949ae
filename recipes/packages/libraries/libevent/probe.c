#include <assert.h>
#include <event2/event.h>

static void ring(evutil_socket_t socket, short what, void *rang) { *(int *)rang = what == EV_TIMEOUT; }

int main(void) {
  int rang = 0;
  struct event_base *base = event_base_new();
  assert(!event_base_once(base, -1, EV_TIMEOUT, ring, &rang, &(struct timeval){0, 1000}));
  event_base_dispatch(base);
  assert(rang);
}
