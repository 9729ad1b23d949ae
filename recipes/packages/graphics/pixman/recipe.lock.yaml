# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:pixman:
    version: 0.44.0-3
    url: https://ftp.debian.org/debian/pool/main/p/pixman/pixman_0.44.0.orig.tar.gz
    sha256: 89a4c1e1e45e0b23dffe708202cb2eaffde0fe3727d7692b2e1739fec78a7dac
    apt: pixman/trixie
    snapshot: e8a04db7a76bdbe3668650822da524110e42467f
