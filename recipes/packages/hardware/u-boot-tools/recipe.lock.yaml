# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:u-boot:
    version: 2025.01-3+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/u-boot/u-boot_2025.01-3+deb13u1.debian.tar.xz
    sha256: c73a4efe85614af359f0be220e061a0b5c36bb4b3a121ca776dd988444b536f1
    apt: u-boot/trixie
    snapshot: d2f62720a03c68f3bd19a77f63e412b2c9f8ca94
  debian:u-boot:
    version: 2025.01-3+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/u-boot/u-boot_2025.01.orig.tar.bz2
    sha256: cdef7d507c93f1bbd9f015ea9bc21fa074268481405501945abc6f854d5b686f
    apt: u-boot/trixie
    snapshot: f072610d78a718c451a799342c43c733426f68c7
