# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxrandr:
    version: 2:1.5.4-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxrandr/libxrandr_1.5.4.orig.tar.gz
    sha256: c72c94dc3373512ceb67f578952c5d10915b38cc9ebb0fd176a49857b8048e22
    apt: libxrandr/trixie
    snapshot: 3468fa3b6cb054a848b00bc7fd6237e653fd68dc
