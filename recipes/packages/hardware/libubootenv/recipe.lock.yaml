# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libubootenv:
    version: 0.3.5-0.1
    url: https://ftp.debian.org/debian/pool/main/libu/libubootenv/libubootenv_0.3.5.orig.tar.xz
    sha256: 95b747e37661bd2e71a1ef34ecddf62af7a42a71459381e2599e8c7aac52770c
    apt: libubootenv/trixie
    snapshot: a2c0981b658c7494f3f3c1f11d7138ce23ac657d
