# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:fribidi:
    version: 1.0.16-1
    url: https://ftp.debian.org/debian/pool/main/f/fribidi/fribidi_1.0.16.orig.tar.xz
    sha256: 1b1cde5b235d40479e91be2f0e88a309e3214c8ab470ec8a2744d82a5a9ea05c
    apt: fribidi/trixie
    snapshot: 5ba608506055bd0df5f856cef155f0550f9ff47e
