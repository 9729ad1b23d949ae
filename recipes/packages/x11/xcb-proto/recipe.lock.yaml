# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:python3-xcbgen:
    version: 1.17.0-1
    url: https://ftp.debian.org/debian/pool/main/x/xcb-proto/python3-xcbgen_1.17.0-1_all.deb
    sha256: 9cf9ae5a685ff7a344e91dbac5a88cfc4c64d98c7eb91604578d3e26884a74fb
    apt: python3-xcbgen/trixie
    snapshot: 536b12d01d1108e1084ebf7dfceef64f5d7245d1
  debian-binary:xcb-proto:
    version: 1.17.0-1
    url: https://ftp.debian.org/debian/pool/main/x/xcb-proto/xcb-proto_1.17.0-1_all.deb
    sha256: 45d8455db9b689093f613eaa4937cf09cbf19a91ded5ffde072712ad815a71de
    apt: xcb-proto/trixie
    snapshot: 94ed38ef49d9f0da3ddade28feae00028331c6d3
