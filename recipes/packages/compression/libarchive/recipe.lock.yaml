# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libarchive:
    version: 3.7.4-4+deb13u1
    url: https://ftp.debian.org/debian/pool/main/liba/libarchive/libarchive_3.7.4-4+deb13u1.debian.tar.xz
    sha256: 72da9703b642c6c9bc0432704f1ad14919c57f743336396b5f8aefaf9bf79874
    apt: libarchive/trixie
    snapshot: f42bb7eb4629ae7c260f31509b461fa01bb2bfbf
  debian:libarchive:
    version: 3.7.4-4+deb13u1
    url: https://ftp.debian.org/debian/pool/main/liba/libarchive/libarchive_3.7.4.orig.tar.xz
    sha256: f887755c434a736a609cbd28d87ddbfbe9d6a3bb5b703c22c02f6af80a802735
    apt: libarchive/trixie
    snapshot: 9abaf161e4ee81e70072a3ebda99593ce66d9fdd
