# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:mdadm:
    version: 4.4-11+deb13u1
    url: https://ftp.debian.org/debian/pool/main/m/mdadm/mdadm_4.4.orig.tar.xz
    sha256: 68d4efd220474c0fda80e6c09d1909a3b3484592ba2815c0caa9e10437543022
    apt: mdadm/trixie
    snapshot: 57d7bc2f514a1f01009349e16592393402a4a8eb
