#include <assert.h>
#include <netlink/route/link.h>
#include <string.h>

int main(void) {
  struct rtnl_link *link = rtnl_link_alloc();
  struct nl_msg *message;
  rtnl_link_set_name(link, "eth7");
  assert(!rtnl_link_build_add_request(link, 0, &message));
  assert(!strcmp(nla_get_string(nlmsg_find_attr(nlmsg_hdr(message), sizeof(struct ifinfomsg), IFLA_IFNAME)), "eth7"));
}
