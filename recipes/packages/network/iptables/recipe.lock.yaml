# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:iptables:
    version: 1.8.11-2
    url: https://ftp.debian.org/debian/pool/main/i/iptables/iptables_1.8.11.orig.tar.xz
    sha256: d87303d55ef8c92bcad4dd3f978b26d272013642b029425775f5bad1009fe7b2
    apt: iptables/trixie
    snapshot: e5b10a1a4ebc850631d93236ae88cac207e1d7f8
