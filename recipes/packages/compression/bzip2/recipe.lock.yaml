# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:bzip2:
    version: 1.0.8-6
    url: https://ftp.debian.org/debian/pool/main/b/bzip2/bzip2_1.0.8-6.debian.tar.bz2
    sha256: 648ed0dac9a041ba6951e0cca521628aa39947cefee78139f7b934a5dc502095
    apt: bzip2/trixie
    snapshot: 339a767cb2f05ec32402bae7269d98fd14413428
  debian:bzip2:
    version: 1.0.8-6
    url: https://ftp.debian.org/debian/pool/main/b/bzip2/bzip2_1.0.8.orig.tar.gz
    sha256: ab5a03176ee106d3f0fa90e381da478ddae405918153cca248e682cd0c4a2269
    apt: bzip2/trixie
    snapshot: bf7badf7e248e0ecf465d33c2f5aeec774209227
