# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:samba:
    version: 2:4.22.11+dfsg-0+deb13u3
    url: https://security.debian.org/debian-security/pool/updates/main/s/samba/samba_4.22.11+dfsg-0+deb13u3.debian.tar.xz
    sha256: d4c7f72fd2496d34215a1a803dc176c7a85cb9f28d08064e259583689ab53768
    apt: samba/trixie-security
    snapshot: 78791fdd96499f7787101bf60e7622c5e3f752b4
  debian:samba:
    version: 2:4.22.11+dfsg-0+deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/samba/samba_4.22.11+dfsg.orig.tar.xz
    sha256: 4379aa4bc6c453bfa55697556d6195ab69b1cad71e5fdfaf2c53849d96d40f0a
    apt: samba/trixie
    snapshot: 8e9df9ed3472a7f90e975f64a1be0c5c8151e02b
