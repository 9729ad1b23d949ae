# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:iputils/forky:
    version: 3:20250605-1
    url: https://ftp.debian.org/debian/pool/main/i/iputils/iputils_20250605.orig.tar.xz
    sha256: 2343570656f3cfc191eedd887fd8b5b78f68d0b68e59f2d45b17209cdcfd35a3
    apt: iputils/forky
    snapshot: cfe3cffc0dd9956d16935aee64f505774756830d
