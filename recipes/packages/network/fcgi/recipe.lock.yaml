# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libfcgi:
    version: 2.4.5-0.1
    url: https://ftp.debian.org/debian/pool/main/libf/libfcgi/libfcgi_2.4.5.orig.tar.gz
    sha256: 92b0111a98d8636e06c128444a3d4d7a720bdd54e6ee4dd0c7b67775b1b0abff
    apt: libfcgi/trixie
    snapshot: 85533305786c4c74f51089465be27070d2de58db
