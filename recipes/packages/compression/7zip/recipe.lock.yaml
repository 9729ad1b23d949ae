# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:7zip:
    version: 25.01+dfsg-1~deb13u2
    url: https://ftp.debian.org/debian/pool/main/7/7zip/7zip_25.01+dfsg-1~deb13u2.debian.tar.xz
    sha256: f0b0e8cdec334aa500b83b4ceeb852637d001453c09c230b26405cee5b8b2c58
    apt: 7zip/trixie
    snapshot: f10b71aa64b359ad49a36f58b028941185c0aecb
  debian:7zip:
    version: 25.01+dfsg-1~deb13u2
    url: https://ftp.debian.org/debian/pool/main/7/7zip/7zip_25.01+dfsg.orig.tar.xz
    sha256: 077c424cd50001e2be8847892522bc83e807e0b9448af1b69512c03d769c88ef
    apt: 7zip/trixie
    snapshot: 60dae021cb41e62d50e1e43a20adf9c18d45250f
