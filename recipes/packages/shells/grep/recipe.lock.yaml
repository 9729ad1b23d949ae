# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:grep:
    version: 3.11-4
    url: https://ftp.debian.org/debian/pool/main/g/grep/grep_3.11.orig.tar.xz
    sha256: 1db2aedde89d0dea42b16d9528f894c8d15dae4e190b59aecc78f5a951276eab
    apt: grep/trixie
    snapshot: 955146a0a4887eca33606e391481bbef37055b86
