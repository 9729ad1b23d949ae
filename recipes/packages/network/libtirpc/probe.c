#include <assert.h>
#include <rpc/rpc.h>

int main(void) {
  char bytes[4];
  int value = 258;
  XDR stream;
  xdrmem_create(&stream, bytes, 4, XDR_ENCODE);
  assert(xdr_int(&stream, &value) && bytes[2] == 1 && bytes[3] == 2);
}
