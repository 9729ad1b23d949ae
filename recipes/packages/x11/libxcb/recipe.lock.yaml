# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxcb:
    version: 1.17.0-2
    url: https://ftp.debian.org/debian/pool/main/libx/libxcb/libxcb_1.17.0.orig.tar.gz
    sha256: 2c69287424c9e2128cb47ffe92171e10417041ec2963bceafb65cb3fcf8f0b85
    apt: libxcb/trixie
    snapshot: 220ec81181bcd8bf5a8367610858673e8de6e705
