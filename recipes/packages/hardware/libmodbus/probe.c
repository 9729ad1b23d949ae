#include <assert.h>
#include <modbus.h>
#include <sys/socket.h>
#include <unistd.h>

int main(void) {
  int ends[2];
  assert(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0);
  int is_server = fork() == 0;
  modbus_t *link = modbus_new_tcp("127.0.0.1", 502);
  modbus_set_socket(link, ends[is_server]);
  modbus_set_response_timeout(link, 30, 0);
  if (is_server) {
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
    modbus_mapping_t *device = modbus_mapping_new(0, 0, 1, 0);
    device->tab_registers[0] = 42;
    return modbus_reply(link, request, modbus_receive(link, request), device) < 0;
  }
  uint16_t value;
  assert(modbus_read_registers(link, 0, 1, &value) == 1 && value == 42);
}
