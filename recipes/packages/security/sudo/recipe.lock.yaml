# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:sudo:
    version: 1.9.16p2-3+deb13u9
    url: https://security.debian.org/debian-security/pool/updates/main/s/sudo/sudo_1.9.16p2-3+deb13u9.debian.tar.xz
    sha256: 8e671c82bc011f808be35f73fc68368456d38d934cb371b50a67270513d650ab
    apt: sudo/trixie-security
    snapshot: 941ac0c59dd0ce656ab746550124a576fa7d01aa
  debian:sudo:
    version: 1.9.16p2-3+deb13u5
    url: https://ftp.debian.org/debian/pool/main/s/sudo/sudo_1.9.16p2.orig.tar.gz
    sha256: 976aa56d3e3b2a75593307864288addb748c9c136e25d95a9cc699aafa77239c
    apt: sudo/trixie
    snapshot: 56d9978587a5eec56d9488f80fb234a381ae2eec
