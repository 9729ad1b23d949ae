# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libuv1:
    version: 1.50.0-2
    url: https://ftp.debian.org/debian/pool/main/libu/libuv1/libuv1_1.50.0-2.debian.tar.xz
    sha256: 171ce8415710798742ed0921928618932ecc3b8b3fa9e75ac62fe10df4d461ea
    apt: libuv1/trixie
    snapshot: 7cb0f3af8ec2963f0caede9968728ee547cbee4e
  debian:libuv1:
    version: 1.50.0-2
    url: https://ftp.debian.org/debian/pool/main/libu/libuv1/libuv1_1.50.0.orig.tar.gz
    sha256: ec9de6ecf2a780fd2afb3b007947d2cd57c3bb17f3b9e721a66774980d35cd4d
    apt: libuv1/trixie
    snapshot: 6485caf9ce8bc449178acdded6f0fcd787343f00
