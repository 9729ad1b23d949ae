# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:dhcpcd:
    version: 1:10.1.0-11+deb13u5
    url: https://ftp.debian.org/debian/pool/main/d/dhcpcd/dhcpcd_10.1.0-11+deb13u5.debian.tar.xz
    sha256: c4e0651e0a446957e992c73fe7b465ff440dedcdce123d9bf7c4186c108c8887
    apt: dhcpcd/trixie
    snapshot: 2de46d9637a63945540f2c8ddc554d8456eebe69
  debian:dhcpcd:
    version: 1:10.1.0-11+deb13u5
    url: https://ftp.debian.org/debian/pool/main/d/dhcpcd/dhcpcd_10.1.0.orig.tar.gz
    sha256: 98b396730159902464714f1762da29fb19e748ede1ade3516f0aabc8059d9c4d
    apt: dhcpcd/trixie
    snapshot: 5f9d7a68f5a128410c88c8cee738f17f0740f51a
