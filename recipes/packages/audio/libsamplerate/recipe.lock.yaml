# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libsamplerate:
    version: 0.2.2-4
    url: https://ftp.debian.org/debian/pool/main/libs/libsamplerate/libsamplerate_0.2.2.orig.tar.gz
    sha256: 16e881487f184250deb4fcb60432d7556ab12cb58caea71ef23960aec6c0405a
    apt: libsamplerate/trixie
    snapshot: da7097e81989d8443cd7ef72dc21e74d165f97c3
