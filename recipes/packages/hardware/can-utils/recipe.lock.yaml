# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:can-utils:
    version: 2023.03-1
    url: https://ftp.debian.org/debian/pool/main/c/can-utils/can-utils_2023.03-1.debian.tar.xz
    sha256: 4dcd347e8997c0be55d18c05f976f03bcfed5c26ba903c69b46a895667377d2a
    apt: can-utils/trixie
    snapshot: 468242b449d626a90f425264d9aa46bc38e3598d
  debian:can-utils:
    version: 2023.03-1
    url: https://ftp.debian.org/debian/pool/main/c/can-utils/can-utils_2023.03.orig.tar.xz
    sha256: 9748ccf74684825a04773f3edecbcd4a3cddf12ad88c2e14bb9d3adb289f4117
    apt: can-utils/trixie
    snapshot: 3328121ce25c9662e4e31e0870ee85e61985a4d1
