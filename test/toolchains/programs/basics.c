/* Uses the parts of a C toolchain that break first when its pieces do not match. Each prints one line. */
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <pwd.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static atomic_int waiting;
static _Thread_local int own = 7;

static void clean_up(void *cleaned) { *(int *)cleaned = own; }

static void *wait_for_ever(void *cleaned) {
  pthread_cleanup_push(clean_up, cleaned);
  atomic_fetch_add(&waiting, 1);
  for (;;) sleep(1);
  pthread_cleanup_pop(0);
  return NULL;
}

int main(void) {
  volatile double two = 2;
  printf("floating point %.6f %.3f\n", sqrt(two), (float)pow(two, 0.25) / 3);

  volatile int64_t large = -9000000000000000007;
  volatile int32_t divisor = 1000003;
  printf("division %lld %lld\n", (long long)(large / divisor), (long long)(large % divisor));

  static _Atomic uint64_t counter = UINT32_MAX;
  atomic_fetch_add(&counter, 2);
  static _Alignas(4) _Atomic uint8_t bytes[4] = {1, 255, 3, 4};
  uint8_t expected = 9;
  atomic_fetch_add(&bytes[1], 3);
  int swapped = atomic_compare_exchange_strong(&bytes[2], &expected, 7);
  printf("atomic %llu %d %d %d %d\n", (unsigned long long)atomic_load(&counter), bytes[1], bytes[2], expected, swapped);

  pthread_t thread;
  void *result;
  int cleaned = 0;
  own = 1;
  if (pthread_create(&thread, NULL, wait_for_ever, &cleaned)) return 1;
  while (!atomic_load(&waiting)) usleep(1000);
  pthread_cancel(thread);
  pthread_join(thread, &result);
  printf("cancelled %d %d\n", result == PTHREAD_CANCELED, cleaned);

  struct passwd *user = getpwuid(4321);
  printf("user %s\n", user ? user->pw_name : "unknown");
  printf("PATH_MAX %d\n", PATH_MAX);
  return 0;
}
