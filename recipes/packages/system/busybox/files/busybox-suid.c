/*
 * Runs one of a few applets of BusyBox with root's privilege, for an ordinary user. Each checks the caller itself.
 *
 * BusyBox is not setuid, since then every command would start as root, and glibc would take TMPDIR and LD_LIBRARY_PATH
 * from every script. The build defines APPLETS, with a space on both sides of each name.
 */
#define _GNU_SOURCE
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int is_in_wheel(void) {
  struct group *wheel = getgrnam("wheel");
  int count = getgroups(0, NULL);
  gid_t *groups = calloc(count + 1, sizeof *groups);
  if (!wheel || !groups) return 0;
  for (count = getgroups(count, groups); count > 0; count--) {
    if (groups[count - 1] == wheel->gr_gid) return 1;
  }
  return getgid() == wheel->gr_gid;
}

/* Whether a file of accounts has one with an empty password, other than the caller's. A file that is there must open. */
static int has_open_account(const char *path) {
  FILE *file = fopen(path, "re");
  if (!file) return access(path, F_OK) == 0;
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, file) > 0) {
    char *colon = strchr(line, ':');
    if (!colon || colon[1] != ':') continue;
    *colon = '\0';
    struct passwd *user = getpwnam(line);
    if (!user || user->pw_uid != getuid()) return 1;
  }
  return !feof(file);
}

int main(int count, char **arguments) {
  char *slash = count > 0 ? strrchr(arguments[0], '/') : NULL, word[32];
  char *applet = slash ? slash + 1 : count > 0 ? arguments[0] : "";
  snprintf(word, sizeof word, " %.20s ", applet);
  if (strchr(applet, ' ') || !strstr(APPLETS, word)) {
    fputs("busybox-suid: call it by one of these names:" APPLETS "\n", stderr);
    return 1;
  }
  /* Otherwise a board whose root has no password would give root to every service. */
  if (strcmp(applet, "su") == 0 && getuid() != 0 && !is_in_wheel() &&
      (has_open_account("/etc/shadow") || has_open_account("/etc/passwd"))) {
    fputs("su: an account has no password, so only the group wheel may use su\n", stderr);
    return 1;
  }
  arguments[0] = applet;
  execv("/bin/busybox", arguments);
  perror("/bin/busybox");
  return 127;
}
