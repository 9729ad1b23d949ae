# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lua5.3:
    version: 5.3.6-2
    url: https://ftp.debian.org/debian/pool/main/l/lua5.3/lua5.3_5.3.6.orig.tar.gz
    sha256: fc5fd69bb8736323f026672b1b7235da613d7177e72558893a0bdcd320466d60
    apt: lua5.3/trixie
    snapshot: f27d20d6c81292149bc4308525a9d6733c224fa5
  debian:lua5.4:
    version: 5.4.7-1
    url: https://ftp.debian.org/debian/pool/main/l/lua5.4/lua5.4_5.4.7.orig.tar.gz
    sha256: 9fbf5e28ef86c69858f6d3d34eccc32e911c1a28b4120ff3e84aaa70cfbf1e30
    apt: lua5.4/trixie
    snapshot: 29b54f97dab8631f52ee21a44871622eaefbe235
