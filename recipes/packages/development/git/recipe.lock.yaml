# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:git:
    version: 1:2.47.3-0+deb13u1
    url: https://ftp.debian.org/debian/pool/main/g/git/git_2.47.3.orig.tar.xz
    sha256: 9c2eb1250781b3e5bfef098572d07fdf132d67e6c065e4307332ade9819a1501
    apt: git/trixie
    snapshot: 408774745b5dadeddcf1e7223201927123e504ea
