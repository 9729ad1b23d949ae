# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:xkeyboard-config:
    version: 2.42-1
    url: https://ftp.debian.org/debian/pool/main/x/xkeyboard-config/xkeyboard-config_2.42.orig.tar.gz
    sha256: 0cba2aee2faaa86f965d0ce400b69279c8215a8ac56e3ad5e6853cb82ba9400f
    apt: xkeyboard-config/trixie
    snapshot: 2a24f88a30a05889e74cc4599eed00cc746262cc
