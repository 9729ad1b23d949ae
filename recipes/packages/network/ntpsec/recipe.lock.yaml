# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:ntpsec:
    version: 1.2.3+dfsg1-8
    url: https://ftp.debian.org/debian/pool/main/n/ntpsec/ntpsec_1.2.3+dfsg1-8.debian.tar.xz
    sha256: b23bb780dceca337dfe34d55e2722fd4b11fee76755db91e84b8ee2e73bb94bc
    apt: ntpsec/trixie
    snapshot: c8a9c78f2f0895d3c626a7a39deb3fb81ef8700e
  debian:ntpsec:
    version: 1.2.3+dfsg1-8
    url: https://ftp.debian.org/debian/pool/main/n/ntpsec/ntpsec_1.2.3+dfsg1.orig.tar.xz
    sha256: 99674bbb98a43875fcdd627b5bf28d3dc94109e0ddfef4dc340be8c097612bdb
    apt: ntpsec/trixie
    snapshot: 4e28e87e8e3eda3fe36f54f7898d239454af3c61
