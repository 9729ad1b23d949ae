# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:busybox/forky:
    version: 1:1.37.0-10.1
    url: https://ftp.debian.org/debian/pool/main/b/busybox/busybox_1.37.0-10.1.debian.tar.xz
    sha256: 45c11b16e7031eb5ea691944408724084527732bf8e729e79cc74325eccf1e9f
    apt: busybox/forky
    snapshot: 0a46c8c5a8b2dbcb6ab4eb6dcc216c5b40811dce
  debian:busybox:
    version: 1:1.37.0-6
    url: https://ftp.debian.org/debian/pool/main/b/busybox/busybox_1.37.0.orig.tar.bz2
    sha256: 3311dff32e746499f4df0d5df04d7eb396382d7e108bb9250e7b519b837043a4
    apt: busybox/trixie
    snapshot: 50efee4e4438b8aea90ea6895dac818d23125549
