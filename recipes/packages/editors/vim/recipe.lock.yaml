# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:vim:
    version: 2:9.1.1230-2+deb13u2
    url: https://ftp.debian.org/debian/pool/main/v/vim/vim_9.1.1230-2+deb13u2.debian.tar.xz
    sha256: 9de32237bc1ba6410665b753a6f17a476c4fbf053022cc7080bfb33fa6bbba77
    apt: vim/trixie
    snapshot: 16e76b357c4185e8f93bce3027394d7828f1ed4b
  debian:vim:
    version: 2:9.1.1230-2+deb13u2
    url: https://ftp.debian.org/debian/pool/main/v/vim/vim_9.1.1230.orig.tar.xz
    sha256: 203640cca8fa97603868ef42f34eeb723803ab15fd141b68b1cba54b7993b2bf
    apt: vim/trixie
    snapshot: 5791f48be554abc98765f7b665f4d65913450326
