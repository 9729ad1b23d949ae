# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:tcl8.6:
    version: 8.6.16+dfsg-1
    url: https://ftp.debian.org/debian/pool/main/t/tcl8.6/tcl8.6_8.6.16+dfsg.orig.tar.gz
    sha256: c3b6a803ea2e55cafa8b4b52546a6b3bb3722927dcf4bebe3a6549fd353702ea
    apt: tcl8.6/trixie
    snapshot: 155b1b39d5258b85d3e1c79562f9cb442c02a747
