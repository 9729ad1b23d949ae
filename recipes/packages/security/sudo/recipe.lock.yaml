# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:sudo:
    version: 1.9.16p2-3+deb13u8
    url: https://security.debian.org/debian-security/pool/updates/main/s/sudo/sudo_1.9.16p2-3+deb13u8.debian.tar.xz
    sha256: cce61963a7a46b56ad5e5de26a7b1a0df665686566ddccd92bbba63f79c9dfcf
    apt: sudo/trixie-security
    snapshot: 5f5386d9a6e4657ee1225670471ef42dc2df5ebf
  debian:sudo:
    version: 1.9.16p2-3+deb13u5
    url: https://ftp.debian.org/debian/pool/main/s/sudo/sudo_1.9.16p2.orig.tar.gz
    sha256: 976aa56d3e3b2a75593307864288addb748c9c136e25d95a9cc699aafa77239c
    apt: sudo/trixie
    snapshot: 56d9978587a5eec56d9488f80fb234a381ae2eec
