# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libgpg-error:
    version: 1.51-4
    url: https://ftp.debian.org/debian/pool/main/libg/libgpg-error/libgpg-error_1.51-4.debian.tar.xz
    sha256: 9d1edd110f540c9f7163035f352836dd968ca38977f31adb073b99b9a05f8c4d
    apt: libgpg-error/trixie
    snapshot: 4547258ebbd59c4393dca942f59b778f01ad9b7a
  debian:libgpg-error:
    version: 1.51-4
    url: https://ftp.debian.org/debian/pool/main/libg/libgpg-error/libgpg-error_1.51.orig.tar.bz2
    sha256: be0f1b2db6b93eed55369cdf79f19f72750c8c7c39fc20b577e724545427e6b2
    apt: libgpg-error/trixie
    snapshot: 0a9386ff70a5d1f771771bf0b8db2b956e292f13
