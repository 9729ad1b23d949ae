#include <assert.h>
#include <sha2.h>
#include <string.h>

int main(void) { assert(strncmp(SHA256Data((const uint8_t *)"abc", 3, NULL), "ba7816bf8f01cfea", 16) == 0); }
