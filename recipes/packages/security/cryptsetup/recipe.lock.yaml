# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:cryptsetup:
    version: 2:2.7.5-2
    url: https://ftp.debian.org/debian/pool/main/c/cryptsetup/cryptsetup_2.7.5.orig.tar.gz
    sha256: 66f82757456411353216def2e93ee6f82e1dc5c8b583cb9b1c84ecb918b60980
    apt: cryptsetup/trixie
    snapshot: 189f30c077cfbb1597be382c7f683d399609449d
