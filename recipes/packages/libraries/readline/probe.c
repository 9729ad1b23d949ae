#include <assert.h>
#include <stdio.h>
#include <string.h>

#include <readline/readline.h>

int main(void) {
  // Ctrl-A goes to the start of the line.
  fputs("line\001a \n", rl_instream = tmpfile());
  rewind(rl_instream);
  rl_outstream = stderr;
  assert(strcmp(readline(""), "a line") == 0);
}
