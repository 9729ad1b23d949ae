# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pcap-bpf.h pcap-namedb.h pcap.h pcap/
pkg-config: libpcap
libraries: pcap
programs: pcap-config
