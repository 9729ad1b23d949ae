# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:file:
    version: 1:5.46-5
    url: https://ftp.debian.org/debian/pool/main/f/file/file_5.46-5.debian.tar.xz
    sha256: a74bd66a0351f15050fdc33d89b857d4761ba2041742f94e024a35685c43bb8c
    apt: file/trixie
    snapshot: c60e3089651a1c48289c2a4ab4a95330531fbe68
  debian:file:
    version: 1:5.46-5
    url: https://ftp.debian.org/debian/pool/main/f/file/file_5.46.orig.tar.gz
    sha256: c9cc77c7c560c543135edc555af609d5619dbef011997e988ce40a3d75d86088
    apt: file/trixie
    snapshot: af74daeac411a665b071a71ec89d3a3020647309
