# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:pango1.0:
    version: 1.56.3-1
    url: https://ftp.debian.org/debian/pool/main/p/pango1.0/pango1.0_1.56.3.orig.tar.xz
    sha256: 2606252bc25cd8d24e1b7f7e92c3a272b37acd6734347b73b47a482834ba2491
    apt: pango1.0/trixie
    snapshot: 28aae214737eb4344c8dab5fbd728c83a5427504
