# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libinput:
    version: 1.28.1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libi/libinput/libinput_1.28.1-1+deb13u1.debian.tar.xz
    sha256: 413b1238c335cced8f2698fc0bc8c0c6605034324a9528d841726ba1d3575f56
    apt: libinput/trixie
    snapshot: 9ecd51ce68d125b05ccca48ad433c3de04806d9b
  debian:libinput:
    version: 1.28.1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libi/libinput/libinput_1.28.1.orig.tar.gz
    sha256: a13f8c9a7d93df3c85c66afd135f0296701d8d32f911991b7aa4273fdd6a42a3
    apt: libinput/trixie
    snapshot: 463c3c6269c128cb24060ecf5a3ec6195ed94ad6
