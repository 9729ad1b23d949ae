description: A network traffic analyser
license: BSD-3-Clause
cpe: tcpdump:tcpdump
version: 4.99.3
source: { debian: tcpdump/bookworm, url: https://www.tcpdump.org/release/tcpdump-4.99.3.tar.gz }
build: autotools
depends: [libpcap]
configure-args: [--without-crypto, --without-smi, --without-cap-ng]
# A second copy of the program.
rootfs: { remove: [/usr/bin/tcpdump.4.*] }
smoke: tcpdump -y EN10MB -d 'tcp port 22' | grep -q 'jeq.*0x16'
