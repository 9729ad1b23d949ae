#include <assert.h>
#include <linux/netlink.h>
#include <nftables/libnftables.h>
#include <stddef.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The library always opens a netfilter socket, which QEMU's user mode lacks. "describe" never uses it, so any will do. */
int socket(int family, int type, int protocol) {
  return syscall(SYS_socket, family, type, family == AF_NETLINK ? NETLINK_ROUTE : protocol);
}

int main(void) {
  struct nft_ctx *nft = nft_ctx_new(NFT_CTX_DEFAULT);
  assert(!nft_ctx_buffer_output(nft));
  assert(!nft_run_cmd_from_buffer(nft, "describe tcp flags"));
  assert(strstr(nft_ctx_get_output_buffer(nft), "0x02"));
}
