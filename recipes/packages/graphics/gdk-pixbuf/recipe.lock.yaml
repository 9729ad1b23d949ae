# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:gdk-pixbuf:
    version: 2.42.12+dfsg-4+deb13u1
    url: https://ftp.debian.org/debian/pool/main/g/gdk-pixbuf/gdk-pixbuf_2.42.12+dfsg-4+deb13u1.debian.tar.xz
    sha256: 427732b792fdcab09f7ef8928fe7039df982f5004e1dba70bd58a69c8c03ece7
    apt: gdk-pixbuf/trixie
    snapshot: 213ca7e2a298b36621775fbe783809a11f5bc558
  debian:gdk-pixbuf:
    version: 2.42.12+dfsg-4+deb13u1
    url: https://ftp.debian.org/debian/pool/main/g/gdk-pixbuf/gdk-pixbuf_2.42.12+dfsg.orig.tar.xz
    sha256: 2fab7a828f1a017a235cd800cf0b47d83733037bade493337c46ed79e7ef3678
    apt: gdk-pixbuf/trixie
    snapshot: aba2ae5adf39345bf8a808db1bea62fb25fd3915
