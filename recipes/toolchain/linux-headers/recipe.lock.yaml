# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:linux:
    version: 6.12.122-1
    url: https://security.debian.org/debian-security/pool/updates/main/l/linux/linux_6.12.122.orig.tar.xz
    sha256: 3fea74c2b35232d805ab085dfae85cb606a99f42153ea42a2794fb29c60f8a4f
    apt: linux/trixie-security
    snapshot: e37ab89ab2a61a9e58c0d344a79e722aec986924
