# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:busybox:
    version: 1:1.37.0-6
    url: https://ftp.debian.org/debian/pool/main/b/busybox/busybox_1.37.0-6.debian.tar.xz
    sha256: 10b2cd64b41c26ae134e1cd6135b68575bbe79356c20985f35e32f32a1746c34
    apt: busybox/trixie
    snapshot: afee994d7e50deddcae2e7de80b0bcb2595725b1
  debian:busybox:
    version: 1:1.37.0-6
    url: https://ftp.debian.org/debian/pool/main/b/busybox/busybox_1.37.0.orig.tar.bz2
    sha256: 3311dff32e746499f4df0d5df04d7eb396382d7e108bb9250e7b519b837043a4
    apt: busybox/trixie
    snapshot: 50efee4e4438b8aea90ea6895dac818d23125549
