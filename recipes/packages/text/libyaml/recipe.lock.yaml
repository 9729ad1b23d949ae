# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libyaml:
    version: 0.2.5-2
    url: https://ftp.debian.org/debian/pool/main/liby/libyaml/libyaml_0.2.5.orig.tar.gz
    sha256: fa240dbf262be053f3898006d502d514936c818e422afdcf33921c63bed9bf2e
    apt: libyaml/trixie
    snapshot: db474288fde305468602e051d963c6936ef5a9ae
