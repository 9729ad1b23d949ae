# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:ncurses:
    version: 6.5+20250216-2
    url: https://ftp.debian.org/debian/pool/main/n/ncurses/ncurses_6.5+20250216.orig.tar.gz
    sha256: b37baafa436e7133bb12a185cb8f60e1599b1947e9f0181c76f3190acf28b6eb
    apt: ncurses/trixie
    snapshot: e9a1792b02cd603c5a094dadc5046d5440723c4b
