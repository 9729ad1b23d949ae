# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lutok:
    version: 0.4+dfsg-4.1
    url: https://ftp.debian.org/debian/pool/main/l/lutok/lutok_0.4+dfsg.orig.tar.xz
    sha256: cd83159df159a1af574ff2696f38d0092795a890530ed9a25e9b0fc06f13d1a1
    apt: lutok/trixie
    snapshot: 67ba6c2117fb94ba960b539411097be8e4119685
