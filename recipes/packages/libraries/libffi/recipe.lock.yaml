# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libffi:
    version: 3.4.8-2
    url: https://ftp.debian.org/debian/pool/main/libf/libffi/libffi_3.4.8.orig.tar.gz
    sha256: cbb7f0b3b095dc506387ec1e35b891bfb4891d05b90a495bc69a10f2293f80ff
    apt: libffi/trixie
    snapshot: 5aaeb77d856a2178b1b6d453f5389da67ab77e93
