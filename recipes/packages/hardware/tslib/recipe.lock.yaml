# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:tslib:
    version: 1.22-1.1
    url: https://ftp.debian.org/debian/pool/main/t/tslib/tslib_1.22.orig.tar.xz
    sha256: aaf0aed410a268d7b51385d07fe4d9d64312038e87c447ec8a24c8db0a15617a
    apt: tslib/trixie
    snapshot: dcb24932aea8eb90bdecdd6bba19bc5e88f13e5e
