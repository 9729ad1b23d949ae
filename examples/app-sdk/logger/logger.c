#include <stdio.h>
#include <zlib.h>

/* Appends its input to a compressed log. */
int main(int argc, char **argv)
{
	gzFile log = argc == 2 ? gzopen(argv[1], "ab") : NULL;
	char line[1024];

	if (!log) {
		fputs("usage: logger FILE.gz\n", stderr);
		return 2;
	}
	while (fgets(line, sizeof line, stdin))
		gzputs(log, line);
	return gzclose(log) == Z_OK ? 0 : 1;
}
