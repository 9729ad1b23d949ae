#include <assert.h>
#include <libnvme.h>
#include <string.h>

int main(void) {
  assert(strstr(nvme_status_to_string(NVME_SC_INVALID_OPCODE, false), "Invalid Command Opcode"));
}
