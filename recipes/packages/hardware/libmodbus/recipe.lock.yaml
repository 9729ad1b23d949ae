# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libmodbus:
    version: 3.1.11-2
    url: https://ftp.debian.org/debian/pool/main/libm/libmodbus/libmodbus_3.1.11.orig.tar.gz
    sha256: 8a750452ef86a53de6cec6fbca67bd5be08d0a1e87278a422fbce3003fd42d99
    apt: libmodbus/trixie
    snapshot: 17d8cbb121f5c6c19eb6dc25b5f3331d60074434
