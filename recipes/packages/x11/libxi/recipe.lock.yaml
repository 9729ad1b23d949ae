# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxi:
    version: 2:1.8.2-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxi/libxi_1.8.2.orig.tar.gz
    sha256: 5542daec66febfeb6f51d57abfa915826efe2e3af57534f4105b82240ea3188d
    apt: libxi/trixie
    snapshot: cb3919313236256481bcb542eae3abb608af4ef0
