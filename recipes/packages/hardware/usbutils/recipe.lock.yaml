# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:usbutils/bookworm:
    version: 1:014-1+deb12u1
    url: https://ftp.debian.org/debian/pool/main/u/usbutils/usbutils_014-1+deb12u1.debian.tar.xz
    sha256: 0b1018fd6c05f4b72e5ea9e5aa86034314c82b9ae3150431eda45b8dff1278ac
    apt: usbutils/bookworm
    snapshot: 93fcd2646bfb7910c2e0fc93e3e217fb9dce1cdb
  debian:usbutils/bookworm:
    version: 1:014-1+deb12u1
    url: https://ftp.debian.org/debian/pool/main/u/usbutils/usbutils_014.orig.tar.xz
    sha256: 3a079cfad60560227b67192482d7813bf96326fcbb66c04254839715f276fc69
    apt: usbutils/bookworm
    snapshot: 02fb81d84d194df6e735989656980b5e3c0a193d
