#include <assert.h>
#include <pcap.h>

/* A filter takes an Ethernet frame by its type. */
int main(void) {
  struct bpf_program filter;
  assert(!pcap_compile(pcap_open_dead(DLT_EN10MB, 100), &filter, "arp", 1, PCAP_NETMASK_UNKNOWN));
  const unsigned char arp[60] = {[12] = 0x08, 0x06}, ip[60] = {[12] = 0x08, 0x00};
  struct pcap_pkthdr header = {.caplen = 60, .len = 60};
  assert(pcap_offline_filter(&filter, &header, arp) && !pcap_offline_filter(&filter, &header, ip));
}
