# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libjpeg-turbo:
    version: 1:2.1.5-4
    url: https://ftp.debian.org/debian/pool/main/libj/libjpeg-turbo/libjpeg-turbo_2.1.5-4.debian.tar.xz
    sha256: 739e7dc22904dccdc5ab105de57a6e4c1515c0e841e68226e6410ff4976e0e91
    apt: libjpeg-turbo/trixie
    snapshot: dec74bbb0ec4373046d6fa98608c1825d47856ab
  debian:libjpeg-turbo:
    version: 1:2.1.5-4
    url: https://ftp.debian.org/debian/pool/main/libj/libjpeg-turbo/libjpeg-turbo_2.1.5.orig.tar.gz
    sha256: 254f3642b04e309fee775123133c6464181addc150499561020312ec61c1bf7c
    apt: libjpeg-turbo/trixie
    snapshot: 3731459f8774035efac9bd0a3b890832484a2681
