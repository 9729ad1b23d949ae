# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:uclibc:
    version: 1.0.35-1
    url: https://ftp.debian.org/debian/pool/main/u/uclibc/uclibc_1.0.35.orig.tar.xz
    sha256: 4d0ee138f037017695a66b556b70f77a0eab8a238819bcb60af890b7b3382a2b
    apt: uclibc/trixie
    snapshot: 07601337238fe06b3ac83ca6d8447326df76fe13
