# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:ca-certificates:
    version: 20250419+deb13u1
    url: https://ftp.debian.org/debian/pool/main/c/ca-certificates/ca-certificates_20250419+deb13u1_all.deb
    sha256: c10585ac22c7f617a73d394eea29ba71d0356f350ae973b19043d1b017f80f54
    apt: ca-certificates/trixie
    snapshot: 5f7c51c2ab8fb7a6d49f2cd774e6ac19a692414d
