# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:pyserial:
    version: 3.5-2
    url: https://ftp.debian.org/debian/pool/main/p/pyserial/pyserial_3.5.orig.tar.gz
    sha256: 3c77e014170dfffbd816e6ffc205e9842efb10be9f58ec16d3e8675b4925cddb
    apt: pyserial/trixie
    snapshot: 8709dd72730f6d097fc2e039bc0e264dc1c9341a
