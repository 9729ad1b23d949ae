/* An argument of 16 characters or more overruns the buffer. */
#include <stdio.h>
#include <string.h>

__attribute__((noinline)) static void show(const char *text) {
  char buffer[16];
  strcpy(buffer, text);
  puts(buffer);
}

int main(int count, char **arguments) {
  show(arguments[count - 1]);
  return 0;
}
