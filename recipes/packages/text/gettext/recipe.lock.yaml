# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:gettext:
    version: 0.23.1-2
    url: https://ftp.debian.org/debian/pool/main/g/gettext/gettext_0.23.1.orig.tar.xz
    sha256: c1f97a72a7385b7e71dd07b5fea6cdaf12c9b88b564976b23bd8c11857af2970
    apt: gettext/trixie
    snapshot: 21e0c340de0c79f9d93f970f4a6bdafaa7dc8fe7
