# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lua-filesystem:
    version: 1.8.0-3
    url: https://ftp.debian.org/debian/pool/main/l/lua-filesystem/lua-filesystem_1.8.0.orig.tar.gz
    sha256: a1b7cf748ef2cdb6d75ebaa82a9c91b383fabc541b96febb1f9de98f06b8c188
    apt: lua-filesystem/trixie
    snapshot: e60a4e1a0dc5935665207c8153bc4b95c29c5570
