# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:systemd:
    version: 257.13-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/systemd/systemd_257.13.orig.tar.gz
    sha256: 1eb7d5f9ff8a426ff880a3cded9ce819613ba8003ac5ddde9eca162f14ddabe7
    apt: systemd/trixie
    snapshot: a30ac2421a76ec05eeb4627e19d94f653279dff0
