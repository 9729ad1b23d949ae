# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libevdev:
    version: 1.13.4+dfsg-1
    url: https://ftp.debian.org/debian/pool/main/libe/libevdev/libevdev_1.13.4+dfsg.orig.tar.xz
    sha256: be3456ab8289e53c9f13b6dfef10349b4f551f5d365cb58b7dd29d42488cd897
    apt: libevdev/trixie
    snapshot: eabd110edf8fdc126f3f1b022e39bb4ad5af0787
