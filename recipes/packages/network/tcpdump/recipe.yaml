description: A network traffic analyser
license: BSD-3-Clause
cpe: tcpdump:tcpdump
version: 4.99.6
versions:
  4.99.6:
    source: debian:tcpdump/forky
  4.99.3:
    source: { debian: tcpdump/bookworm, url: https://www.tcpdump.org/release/tcpdump-4.99.3.tar.gz }
    outdated: lacks the fix for CVE-2023-1801
build: autotools
depends: [libpcap]
configure-args: [--without-crypto, --without-smi, --without-cap-ng]
# A second copy of the program.
rootfs: { remove: [/usr/bin/tcpdump.4.*] }
smoke: tcpdump -y EN10MB -d 'tcp port 22' | grep -q 'jeq.*0x16'
