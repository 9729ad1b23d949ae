# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:sqlite3:
    version: 3.46.1-7+deb13u2
    url: https://ftp.debian.org/debian/pool/main/s/sqlite3/sqlite3_3.46.1-7+deb13u2.debian.tar.xz
    sha256: 59d33bc436258603702bb051d645743ab03612b82f79e7c7d638c65127c21261
    apt: sqlite3/trixie
    snapshot: 9df0075462130032e1641d6646c01e691dbe0a40
  debian:sqlite3:
    version: 3.46.1-7+deb13u2
    url: https://ftp.debian.org/debian/pool/main/s/sqlite3/sqlite3_3.46.1.orig.tar.xz
    sha256: d0cdd2ece271b29e7ce18095745d892517ee26d0f270065b3a25c2e9eb11639c
    apt: sqlite3/trixie
    snapshot: 0a1dee600409dded148a8595d8f8b7b7c6a3c2a9
