# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:chrony:
    version: 4.6.1-3+deb13u2
    url: https://ftp.debian.org/debian/pool/main/c/chrony/chrony_4.6.1-3+deb13u2.debian.tar.xz
    sha256: a906229f205efdd69032485d8527843f0bd3018351b3f58b133dee56d0c47af9
    apt: chrony/trixie
    snapshot: 37b81456263fb4eba16926116a8387a72103bfb4
  debian:chrony:
    version: 4.6.1-3+deb13u2
    url: https://ftp.debian.org/debian/pool/main/c/chrony/chrony_4.6.1.orig.tar.gz
    sha256: 571ff73fbf0ae3097f0604eca2e00b1d8bb2e91affe1a3494785ff21d6199c5c
    apt: chrony/trixie
    snapshot: 35b070fdd446080232844ac9f70f84ca1823206f
