# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:gzip:
    version: 1.13-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/g/gzip/gzip_1.13-1+deb13u1.debian.tar.xz
    sha256: ffc69d13290009f42dbb4d10a34839350eff3fdaf4be1fda03d10b238ba2f77d
    apt: gzip/trixie
    snapshot: 8a722d74425395decd1588fb5b79a2ca97d5e549
  debian:gzip:
    version: 1.13-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/g/gzip/gzip_1.13.orig.tar.xz
    sha256: 7454eb6935db17c6655576c2e1b0fabefd38b4d0936e0f87f48cd062ce91a057
    apt: gzip/trixie
    snapshot: a793e107a54769576adc16703f97c39ee7afdd4e
