# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:iw/bookworm:
    version: 5.19-1
    url: https://ftp.debian.org/debian/pool/main/i/iw/iw_5.19.orig.tar.xz
    sha256: f167bbe947dd53bb9ebc0c1dcef5db6ad73ac1d6084f2c6f9376c5c360cc4d4e
    apt: iw/bookworm
    snapshot: 1c32766240c319698542d677ac1ba67bee5b3001
