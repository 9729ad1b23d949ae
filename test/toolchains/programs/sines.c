/* With -Ofast, a compiler may turn this loop into calls to whatever vector functions <math.h> declares. */
#include <math.h>
#include <stdio.h>

double values[1024];

int main(int count, char **words) {
  (void)words;
  for (int index = 0; index < 1024; index++) values[index] = count + index;
  __asm__ volatile("" ::: "memory");
  for (int index = 0; index < 1024; index++) values[index] = sin(values[index]);
  printf("%.4f\n", values[count]);
}
