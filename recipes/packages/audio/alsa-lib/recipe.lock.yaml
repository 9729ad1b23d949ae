# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:alsa-lib:
    version: 1.2.14-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/a/alsa-lib/alsa-lib_1.2.14-1+deb13u1.debian.tar.xz
    sha256: 8c04f2d76c4566f21d044ea52eed39d97bdbf5a5a9cb21582662dd76f2dad38e
    apt: alsa-lib/trixie
    snapshot: 18ce56b9ec4f53c230036112821c757c459f7a22
  debian:alsa-lib:
    version: 1.2.14-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/a/alsa-lib/alsa-lib_1.2.14.orig.tar.bz2
    sha256: be9c88a0b3604367dd74167a2b754a35e142f670292ae47a2fdef27a2ee97a32
    apt: alsa-lib/trixie
    snapshot: b99bf6fdf98ab88fc35d9cda370ea60663a19f5e
