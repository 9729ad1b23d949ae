#include <assert.h>
#include <libdaemon/dpid.h>
#include <unistd.h>

static const char *path(void) { return "/tmp/probe.pid"; }

int main(void) {
  daemon_pid_file_proc = path;
  assert(daemon_pid_file_create() == 0 && daemon_pid_file_is_running() == getpid());
}
