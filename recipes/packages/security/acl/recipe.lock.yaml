# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:acl:
    version: 2.3.2-2
    url: https://ftp.debian.org/debian/pool/main/a/acl/acl_2.3.2.orig.tar.xz
    sha256: 97203a72cae99ab89a067fe2210c1cbf052bc492b479eca7d226d9830883b0bd
    apt: acl/trixie
    snapshot: 2674394a4061791c77d80fd2089a39c3675a5980
