# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:x11-xkb-utils:
    version: 7.7+9
    url: https://ftp.debian.org/debian/pool/main/x/x11-xkb-utils/x11-xkb-utils_7.7+9.tar.xz
    sha256: 27ae7efb512f3b816c66b7c7290f28de4ae811972e06c5e27a9124d2eab766d4
    apt: x11-xkb-utils/trixie
    snapshot: ddd573c413dcdb577adf367f4ffd9f31c854a18f
