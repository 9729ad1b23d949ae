# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:icu:
    version: 76.1-4
    url: https://ftp.debian.org/debian/pool/main/i/icu/icu_76.1-4.debian.tar.xz
    sha256: 5f9ff8b3a8e89a01b52c84bfebd35e7825ac561669d24e5a3d5f25d158e4f412
    apt: icu/trixie
    snapshot: 15a8ad0d7dedf68feab8e643c5581a95b92f9b59
  debian:icu:
    version: 76.1-4
    url: https://ftp.debian.org/debian/pool/main/i/icu/icu_76.1.orig.tar.gz
    sha256: dfacb46bfe4747410472ce3e1144bf28a102feeaa4e3875bac9b4c6cf30f4f3e
    apt: icu/trixie
    snapshot: f7764341d196112573605881dbbf10e586d84841
