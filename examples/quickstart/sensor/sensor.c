#include <stdio.h>
#include <string.h>
#include <zlib.h>

/* Prints a reading with its checksum, as a sensor would send it. */
int main(int argc, char **argv)
{
	const char *reading = argc > 1 ? argv[1] : "21.5";

	printf("reading %s crc32 %08lx\n", reading, crc32(0, (const Bytef *)reading, strlen(reading)));
	return 0;
}
