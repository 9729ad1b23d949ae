# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:readline:
    version: 8.2-6
    url: https://ftp.debian.org/debian/pool/main/r/readline/readline_8.2.orig.tar.gz
    sha256: 3feb7171f16a84ee82ca18a36d7b9be109a52c04f492a053331d7d1095007c35
    apt: readline/trixie
    snapshot: 97ad98be243a857b639c0f3da2fe7d81c6d1d36e
