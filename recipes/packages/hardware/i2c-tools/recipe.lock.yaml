# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:i2c-tools:
    version: 4.4-2
    url: https://ftp.debian.org/debian/pool/main/i/i2c-tools/i2c-tools_4.4.orig.tar.xz
    sha256: 8b15f0a880ab87280c40cfd7235cfff28134bf14d5646c07518b1ff6642a2473
    apt: i2c-tools/trixie
    snapshot: ef46ccbbc7eb65132ed31298aa7b3747a13e9f44
