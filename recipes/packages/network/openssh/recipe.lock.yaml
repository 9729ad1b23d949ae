# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:openssh:
    version: 1:10.0p1-7+deb13u4
    url: https://ftp.debian.org/debian/pool/main/o/openssh/openssh_10.0p1-7+deb13u4.debian.tar.xz
    sha256: 102e1065030c6002acabd7f896eeba1462bf54b4d7393bac34b0308312868ec6
    apt: openssh/trixie
    snapshot: 5322cbd663e2d9e72726ec01a88ebd49c767a517
  debian:openssh:
    version: 1:10.0p1-7+deb13u4
    url: https://ftp.debian.org/debian/pool/main/o/openssh/openssh_10.0p1.orig.tar.gz
    sha256: 021a2e709a0edf4250b1256bd5a9e500411a90dddabea830ed59cef90eb9d85c
    apt: openssh/trixie
    snapshot: ac4205e827aea383bf316a33a0e2d5b66b85fcf8
