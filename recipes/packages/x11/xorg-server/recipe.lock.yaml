# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:xorg-server/bookworm:
    version: 2:21.1.7-3+deb12u13
    url: https://security.debian.org/debian-security/pool/updates/main/x/xorg-server/xorg-server_21.1.7-3+deb12u13.diff.gz
    sha256: 2e2402de559cf20e3ba8c9f4e400b215749f29829adf291132d6e8f066b8a75e
    apt: xorg-server/bookworm-security
    snapshot: 35628f1917963e440ff4e9604ceeddf97d0e9e38
  debian:xorg-server/bookworm:
    version: 2:21.1.7-3+deb12u12
    url: https://ftp.debian.org/debian/pool/main/x/xorg-server/xorg-server_21.1.7.orig.tar.gz
    sha256: 1a9005f47c7ea83645a977581324439628a32c4426303e5a4b9c2d6615becfbf
    apt: xorg-server/bookworm
    snapshot: 64a134919cf467cc404ce45871376cd6abb6cc8c
