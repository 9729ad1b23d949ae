# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libusb-1.0:
    version: 2:1.0.28-1
    url: https://ftp.debian.org/debian/pool/main/libu/libusb-1.0/libusb-1.0_1.0.28.orig.tar.bz2
    sha256: 966bb0d231f94a474eaae2e67da5ec844d3527a1f386456394ff432580634b29
    apt: libusb-1.0/trixie
    snapshot: ef669b69b6487b3bcd5a3db3de4b9e96dcc0671d
