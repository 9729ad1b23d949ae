# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:serd/bookworm:
    version: 0.30.16-1
    url: https://ftp.debian.org/debian/pool/main/s/serd/serd_0.30.16.orig.tar.xz
    sha256: f50f486da519cdd8d03b20c9e42414e459133f5a244411d8e63caef8d9ac9146
    apt: serd/bookworm
    snapshot: 5392f24ddca0a1002605cb7a36e1335146de1598
