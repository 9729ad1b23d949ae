#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Starts an X server that ends with its last client, sets DISPLAY, and waits until the server listens. */
static void start_xvfb(void) {
  int ends[2];
  assert(pipe(ends) == 0);
  if (fork() == 0) {
    dup2(ends[1], 9);
    execlp("Xvfb", "Xvfb", "-displayfd", "9", "-terminate", "-screen", "0", "320x240x24", NULL);
    _exit(127);
  }
  close(ends[1]);
  char display[16] = ":", *end = display + 1;
  do assert(read(ends[0], end, 1) == 1);
  while (*end++ != '\n');
  end[-1] = 0;
  setenv("DISPLAY", display, 1);
}
