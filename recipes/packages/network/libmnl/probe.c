#include <assert.h>
#include <libmnl/libmnl.h>
#include <linux/rtnetlink.h>
#include <string.h>

int main(void) {
  _Alignas(struct nlmsghdr) char buffer[64];
  struct nlmsghdr *message = mnl_nlmsg_put_header(buffer);
  mnl_attr_put_strz(message, IFLA_IFNAME, "lo");
  assert(mnl_nlmsg_ok(message, sizeof buffer));
  assert(!strcmp(mnl_attr_get_str(mnl_nlmsg_get_payload(message)), "lo"));
}
