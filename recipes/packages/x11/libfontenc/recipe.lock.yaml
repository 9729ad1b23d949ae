# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libfontenc:
    version: 1:1.1.8-1
    url: https://ftp.debian.org/debian/pool/main/libf/libfontenc/libfontenc_1.1.8.orig.tar.gz
    sha256: b55039f70959a1b2f02f4ec8db071e5170528d2c9180b30575dccf7510d7fb9f
    apt: libfontenc/trixie
    snapshot: b47c1a09458cb9e74a1aaf6dde84aee9d9a4ba4b
