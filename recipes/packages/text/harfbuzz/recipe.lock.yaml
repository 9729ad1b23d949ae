# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:harfbuzz:
    version: 10.2.0-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/h/harfbuzz/harfbuzz_10.2.0-1+deb13u1.debian.tar.xz
    sha256: 7694792ba03256931cbd068b9100d5bcca1d63496434af3c30b56babddd01d90
    apt: harfbuzz/trixie
    snapshot: 3bb554ca3d3d65efd760fc9449defb566a015393
  debian:harfbuzz:
    version: 10.2.0-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/h/harfbuzz/harfbuzz_10.2.0.orig.tar.xz
    sha256: 620e3468faec2ea8685d32c46a58469b850ef63040b3565cde05959825b48227
    apt: harfbuzz/trixie
    snapshot: 343fd7c83aa490802f0fddb55ccf48983b33efe5
