# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:rauc:
    version: 1.13-3+deb13u1
    url: https://ftp.debian.org/debian/pool/main/r/rauc/rauc_1.13-3+deb13u1.debian.tar.xz
    sha256: c50713d55577f37a3ddfb69c1fbc6df41871261ec514c162051c8ef4e508ce1b
    apt: rauc/trixie
    snapshot: 68a2e2cae13baa6d737b04dcecb6a2d847b29604
  debian:rauc:
    version: 1.13-3+deb13u1
    url: https://ftp.debian.org/debian/pool/main/r/rauc/rauc_1.13.orig.tar.xz
    sha256: 1ddb218a5d713c8dbd6e04d5501d96629f1c8e2521576fbd9e7751edb7da113e
    apt: rauc/trixie
    snapshot: 105ad18cca3994e7a8755bd448fa0ad26742d865
