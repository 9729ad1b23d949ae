# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:util-linux:
    version: 2.41.5-0+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/util-linux/util-linux_2.41.5-0+deb13u1.debian.tar.xz
    sha256: 5b327ccd22f0f4ed28a389870aa51d04ecedb8693e52a1d122850f2b3188cbf6
    apt: util-linux/trixie
    snapshot: 44d5f01ef357eca57a89f86125392fed89a8b14b
  debian:util-linux:
    version: 2.41.5-0+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/util-linux/util-linux_2.41.5.orig.tar.xz
    sha256: f586e35d320ff537aab3ffeca37e9ecd482ccbe013590db4429a414d8aa6a728
    apt: util-linux/trixie
    snapshot: aad638b4dea74be6227238f5e6398a8f54daefb4
