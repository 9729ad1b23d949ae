/** A program that reads through a null pointer when it has no argument, and waits when its argument is "wait". */
export const crashing = {
  'app/src/main.c': `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int weigh(const char *text);
int main(int count, char **words) {
  for (int i = 1; i < count; i++) printf("<%s>\\n", words[i]);
  puts("weighing");
  while (count > 1 && !strcmp(words[1], "wait")) sleep(1);
  if (count > 1 && !strcmp(words[1], "child")) return system("echo from the child");
  printf("%d\\n", weigh(words[1]));
}
`,
  'app/src/util.c': 'int weigh(const char *text) {\n  return text[0] + text[1];\n}\n',
  'app/Makefile': `app: src/main.o src/util.o
\t$(CC) -o $@ $^
install: app
\tinstall -D app $(DESTDIR)/usr/bin/app
`,
};

export const crashingApp = { source: { path: './app' }, build: 'make' };
