# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:gnutls28:
    version: 3.8.9-3+deb13u4
    url: https://ftp.debian.org/debian/pool/main/g/gnutls28/gnutls28_3.8.9-3+deb13u4.debian.tar.xz
    sha256: f0b9c7d182072f0bbdb281304686aa6e2bfd343dadefa432ec4dab4893e9841f
    apt: gnutls28/trixie
    snapshot: 64963c11663d6384123657509dbaa0556e6122c7
  debian:gnutls28:
    version: 3.8.9-3+deb13u4
    url: https://ftp.debian.org/debian/pool/main/g/gnutls28/gnutls28_3.8.9.orig.tar.xz
    sha256: 69e113d802d1670c4d5ac1b99040b1f2d5c7c05daec5003813c049b5184820ed
    apt: gnutls28/trixie
    snapshot: 4bacfbfcba06b67e91bbd3535c275b04ef89a61f
