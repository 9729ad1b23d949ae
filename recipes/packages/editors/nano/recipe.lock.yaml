# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:nano:
    version: 8.4-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/n/nano/nano_8.4-1+deb13u1.debian.tar.xz
    sha256: 5aac3813554a9b8136fa8ce825261298de12cf2c71a5ad5235670411b3c72a5b
    apt: nano/trixie
    snapshot: 748b3d450d3424d764a485e49ec1069035669597
  debian:nano:
    version: 8.4-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/n/nano/nano_8.4.orig.tar.xz
    sha256: 5ad29222bbd55624d87ea677928b3106a743114d6c6f9b41f36c97be2a8e628d
    apt: nano/trixie
    snapshot: d6ce71d56d6f92000a20c554697816cca019377c
