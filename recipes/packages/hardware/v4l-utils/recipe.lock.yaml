# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:v4l-utils:
    version: 1.30.1-1
    url: https://ftp.debian.org/debian/pool/main/v/v4l-utils/v4l-utils_1.30.1.orig.tar.xz
    sha256: c1cf549c2ec3cf39eb5ec7bf15731349e61b26a21b5e963922db422333bae197
    apt: v4l-utils/trixie
    snapshot: 962a9e504a5cb317bd6025b8ec6125c5a56b2764
