# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:attr:
    version: 1:2.5.2-3
    url: https://ftp.debian.org/debian/pool/main/a/attr/attr_2.5.2.orig.tar.xz
    sha256: f2e97b0ab7ce293681ab701915766190d607a1dba7fae8a718138150b700a70b
    apt: attr/trixie
    snapshot: dfced877779583861401389eea82dfeb88cb5d3a
