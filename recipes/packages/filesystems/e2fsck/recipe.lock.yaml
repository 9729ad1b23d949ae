# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:e2fsprogs:
    version: 1.47.2-3
    url: https://ftp.debian.org/debian/pool/main/e/e2fsprogs/e2fsprogs_1.47.2-3.debian.tar.xz
    sha256: 5517aae5ce5196e49fa314492f0639ad7a1692c9521d703b6c81acff77a1564e
    apt: e2fsprogs/trixie
    snapshot: 34d330605a1b0863f8b67d1cc4abcdbf626cf735
  debian:e2fsprogs:
    version: 1.47.2-3
    url: https://ftp.debian.org/debian/pool/main/e/e2fsprogs/e2fsprogs_1.47.2.orig.tar.gz
    sha256: 6dcd67ff9d8b13274ba3f088e4318be4f5b71412cd863524423fc49d39a6371f
    apt: e2fsprogs/trixie
    snapshot: 2197a81512f3d463f450a57832798006ca920b8e
