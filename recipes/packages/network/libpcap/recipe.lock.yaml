# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libpcap:
    version: 1.10.5-2
    url: https://ftp.debian.org/debian/pool/main/libp/libpcap/libpcap_1.10.5.orig.tar.xz
    sha256: 84fa89ac6d303028c1c5b754abff77224f45eca0a94eb1a34ff0aa9ceece3925
    apt: libpcap/trixie
    snapshot: ac029ecbd003a4b9c181867a9c500ad2d79935e8
