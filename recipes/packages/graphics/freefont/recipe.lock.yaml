# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:fonts-freefont-ttf:
    version: 20211204+svn4273-2
    url: https://ftp.debian.org/debian/pool/main/f/fonts-freefont/fonts-freefont-ttf_20211204+svn4273-2_all.deb
    sha256: 50a67936694189a3609080f81afc14d49642dab37c1999328383fc7797174fdf
    apt: fonts-freefont-ttf/trixie
    snapshot: 173c73d739a72abab0f98912aa8f7675f8604560
