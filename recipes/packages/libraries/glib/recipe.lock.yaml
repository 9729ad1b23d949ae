# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:glib2.0:
    version: 2.84.4-3~deb13u5
    url: https://ftp.debian.org/debian/pool/main/g/glib2.0/glib2.0_2.84.4-3~deb13u5.debian.tar.xz
    sha256: d8e3603c3780d2cc883d762cf81db9199d8c4c492a82a1a791c117a6d402dbeb
    apt: glib2.0/trixie
    snapshot: 6d92bf8dffbeee2369394a9f40a67f8fb71b478c
  debian:glib2.0:
    version: 2.84.4-3~deb13u5
    url: https://ftp.debian.org/debian/pool/main/g/glib2.0/glib2.0_2.84.4.orig.tar.xz
    sha256: 8a9ea10943c36fc117e253f80c91e477b673525ae45762942858aef57631bb90
    apt: glib2.0/trixie
    snapshot: 7d021a627322082de873c483b540443c524712e1
