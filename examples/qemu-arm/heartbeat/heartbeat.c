#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

int main(int argc, char **argv) {
  struct utsname system;
  uname(&system);
  if (argc < 2 || strcmp(argv[1], "--serve") != 0) {
    printf("heartbeat on %s, Linux %s\n", system.machine, system.release);
    return 0;
  }
  for (unsigned minutes = 0;; minutes++) {
    syslog(LOG_INFO, "alive for %u minutes as uid %d", minutes, (int)getuid());
    sleep(60);
  }
}
