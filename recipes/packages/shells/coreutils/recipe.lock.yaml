# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:coreutils:
    version: 9.7-3
    url: https://ftp.debian.org/debian/pool/main/c/coreutils/coreutils_9.7-3.debian.tar.xz
    sha256: 483f77876a080577f63da1d004cc1cf17d16df65d6925aefdd3294c6101eccfb
    apt: coreutils/trixie
    snapshot: 850e25c476de51e09af13540425ec42669d0a210
  debian:coreutils:
    version: 9.7-3
    url: https://ftp.debian.org/debian/pool/main/c/coreutils/coreutils_9.7.orig.tar.xz
    sha256: e8bb26ad0293f9b5a1fc43fb42ba970e312c66ce92c1b0b16713d7500db251bf
    apt: coreutils/trixie
    snapshot: 920791e12e7471479565a066e116a087edcc0df9
