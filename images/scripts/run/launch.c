/*
 * launch COMMAND [ARGUMENT…]: runs a program of the target under user-mode QEMU, and every program that it starts.
 *
 * QEMU hands execve to the kernel, which refuses a foreign binary unless root has registered QEMU with binfmt_misc.
 * So this program traces the command. When an execve fails with ENOEXEC, it leaves a note of the path and makes the
 * process execute this program instead, which finds the note and starts QEMU. A seccomp filter keeps every other
 * system call at full speed.
 *
 * On an ARM machine this program and QEMU are themselves started through binfmt_misc, whose flag P may be on or off.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/binfmts.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/user.h>
#include <sys/wait.h>
#include <unistd.h>

#define FOLDER "/.embtk"

static const char self[16] = FOLDER "/launch";
static pid_t command;

/* `name` is argv[0], which binfmt_misc without P replaces on the way to this program. */
struct note {
  char path[PATH_MAX], name[PATH_MAX];
};

static char *note_of(pid_t process) {
  static char path[64];
  snprintf(path, sizeof path, FOLDER "/%d", process);
  return path;
}

/* Does what the target's kernel would do with execve(path, arguments). */
static _Noreturn void emulate(char *path, int count, char **arguments) {
  char *start = calloc(256, 1), **words = calloc(count + 9, sizeof *words), **word = words;
  int file = open(path, O_RDONLY | O_CLOEXEC);
  int is_binary = read(file, start, 255) >= 4 && memcmp(start, "\177ELF", 4) == 0;
  close(file);
  if (is_binary) {
    *word++ = FOLDER "/qemu";
    if (*QEMU_CPU) *word++ = "-cpu", *word++ = QEMU_CPU;
    *word++ = "-0", *word++ = arguments[0], *word++ = "--";
    /* Rosetta passes on the kernel's sign of P. QEMU takes that for its own, and skips the word after the path. */
    if (getauxval(AT_FLAGS) & AT_FLAGS_PRESERVE_ARGV0) *word++ = path;
  } else if (memcmp(start, "#!", 2) == 0 && start[strcspn(start, "\n")] && (*word = strtok(strtok(start, "\n") + 2, " \t"))) {
    char *option = strtok(NULL, "");
    if (option && *(option += strspn(option, " \t"))) *++word = option;
    word++;
  } else {
    *word++ = "/bin/sh";
  }
  *word++ = path;
  for (int i = 1; i < count; i++) *word++ = arguments[i];
  execv(words[0], words);
  if (errno == ENOEXEC && !is_binary) emulate(words[0], word - words, words);
  fprintf(stderr, "%s: cannot run %s: %s\n", path, words[0], strerror(errno));
  exit(126);
}

static char *find_command(char *name) {
  char *path = name, *folders = strdup(getenv("PATH"));
  for (char *folder = strtok(folders, ":"); folder && !strchr(name, '/'); folder = strtok(NULL, ":")) {
    if (asprintf(&path, "%s/%s", folder, name) > 0 && access(path, X_OK) == 0) break;
  }
  if (access(path, X_OK) == 0) return path;
  int is_missing = errno == ENOENT;
  fprintf(stderr, is_missing ? "error: the firmware has no program %s.\n" : "error: %s is not executable.\n", name);
  exit(is_missing ? 127 : 126);
}

static void stop_at_execve(void) {
  struct sock_filter rules[] = {
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_execve, 0, 1),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_TRACE),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
  };
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &(struct sock_fprog){sizeof rules / sizeof *rules, rules});
}

/* After an execve, a thread has the id of its process. */
static pid_t process_of(pid_t thread) {
  char line[128];
  snprintf(line, sizeof line, "/proc/%d/status", thread);
  FILE *status = fopen(line, "r");
  while (status && fgets(line, sizeof line, status) && sscanf(line, "Tgid: %d", &thread) != 1) continue;
  if (status) fclose(status);
  return thread;
}

static void peek_text(pid_t thread, unsigned long address, char text[PATH_MAX]) {
  /* Whole words are read where they lie: a text may end at the last byte of its mapping. */
  for (size_t at = 0; address && at < PATH_MAX - 1; at++, address++) {
    long piece = ptrace(PTRACE_PEEKDATA, thread, address & -sizeof piece, 0);
    if (!(text[at] = ((char *)&piece)[address % sizeof piece])) break;
  }
}

static void retry_if_foreign(pid_t thread) {
  struct user_regs_struct registers;
  if (ptrace(PTRACE_GETREGS, thread, 0, &registers) != 0 || (long)registers.rax != -ENOEXEC) return;
  struct note note = {0};
  peek_text(thread, registers.rdi, note.path);
  if (registers.rsi) peek_text(thread, ptrace(PTRACE_PEEKDATA, thread, registers.rsi, 0), note.name);
  int file = open(note_of(process_of(thread)), O_WRONLY | O_CREAT | O_CLOEXEC, 0644);
  int is_noted = write(file, &note, sizeof note) == sizeof note;
  close(file);
  if (!is_noted) return;
  long name[2];
  /* The 128 bytes below the stack pointer are in use, and the system call instruction is two bytes long. */
  registers.rdi = registers.rsp - 128 - sizeof self;
  memcpy(name, self, sizeof self);
  for (int i = 0; i < 2; i++) ptrace(PTRACE_POKEDATA, thread, registers.rdi + i * sizeof(long), name[i]);
  registers.rax = SYS_execve;
  registers.rip -= 2;
  ptrace(PTRACE_SETREGS, thread, 0, &registers);
}

/* The terminal's own signals have reached the command already. */
static void pass_on(int number, siginfo_t *signal, void *context) {
  if (signal->si_code != SI_KERNEL) kill(command, number);
}

static int trace(void) {
  for (;;) {
    int status;
    pid_t thread = waitpid(-1, &status, __WALL);
    if (thread < 0) return 125;
    int number = WSTOPSIG(status), event = status >> 16;
    if (!WIFSTOPPED(status)) {
      if (thread == command) return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    } else if (event == PTRACE_EVENT_SECCOMP) {
      ptrace(PTRACE_SYSCALL, thread, 0, 0);
    } else if (number == (SIGTRAP | 0x80)) {
      retry_if_foreign(thread);
      ptrace(PTRACE_CONT, thread, 0, 0);
    } else if (event == PTRACE_EVENT_STOP && number != SIGTRAP) {
      ptrace(PTRACE_LISTEN, thread, 0, 0);
    } else {
      ptrace(PTRACE_CONT, thread, 0, event ? 0 : number);
    }
  }
}

int main(int count, char **arguments) {
  static struct note note;
  int file = open(note_of(getpid()), O_RDONLY | O_CLOEXEC);
  if (file >= 0 && read(file, &note, sizeof note) == sizeof note) {
    unlink(note_of(getpid()));
    arguments[0] = note.name;
    emulate(note.path, count, arguments);
  }

  char *path = find_command(arguments[1]), is_traced = 0;
  int ready[2];
  if (pipe2(ready, O_CLOEXEC) != 0 || (command = fork()) < 0) return perror("launch"), 125;
  if (command == 0) {
    if (read(ready[0], &is_traced, 1) == 1 && is_traced) stop_at_execve();
    emulate(path, count - 1, arguments + 1);
  }
  long options = PTRACE_O_TRACESECCOMP | PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACEEXEC;
  options |= PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK | PTRACE_O_TRACECLONE;
  is_traced = ptrace(PTRACE_SEIZE, command, 0, options) == 0;
  if (!is_traced) fputs("note: this engine has no ptrace, so the program may be unable to start others.\n", stderr);

  struct sigaction action = {.sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | SA_RESTART};
  for (const int *each = (const int[]){SIGHUP, SIGINT, SIGQUIT, SIGTERM, 0}; *each; each++) sigaction(*each, &action, NULL);
  return write(ready[1], &is_traced, 1) == 1 ? trace() : 125;
}
