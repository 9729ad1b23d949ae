# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:zip:
    version: 3.0-15+deb13u1
    url: https://ftp.debian.org/debian/pool/main/z/zip/zip_3.0-15+deb13u1.debian.tar.xz
    sha256: c0e284982dcfd6078aa02086dfc786e4f2a5df02ed3a94c6db73cf6c46849136
    apt: zip/trixie
    snapshot: 299aede2ff9becfbf4ea53d5a3dc31e3ae8be5ee
  debian:zip:
    version: 3.0-15+deb13u1
    url: https://ftp.debian.org/debian/pool/main/z/zip/zip_3.0.orig.tar.gz
    sha256: f0e8bb1f9b7eb0b01285495a2699df3a4b766784c1765a8f1aeedf63c0806369
    apt: zip/trixie
    snapshot: c9f4099ecf2772b53c2dd4a8e508064ce015d182
