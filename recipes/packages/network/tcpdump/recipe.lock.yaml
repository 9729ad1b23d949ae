# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:tcpdump/bookworm:
    version: 4.99.3-1
    url: https://ftp.debian.org/debian/pool/main/t/tcpdump/tcpdump_4.99.3.orig.tar.gz
    sha256: ad75a6ed3dc0d9732945b2e5483cb41dc8b4b528a169315e499c6861952e73b3
    apt: tcpdump/bookworm
    snapshot: 8110fb566415caa5f9e887e6bd233f5f929983a3
  debian:tcpdump/forky:
    version: 4.99.6-2
    url: https://ftp.debian.org/debian/pool/main/t/tcpdump/tcpdump_4.99.6.orig.tar.xz
    sha256: 40a8cefd45f0d2a06827e6658efb830d484868c449ad80f7efb33516af44f3da
    apt: tcpdump/forky
    snapshot: e5b0448bb8abaa03e38c13f7efe06b213fa68d55
