# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libbsd:
    version: 0.12.2-2
    url: https://ftp.debian.org/debian/pool/main/libb/libbsd/libbsd_0.12.2.orig.tar.xz
    sha256: b88cc9163d0c652aaf39a99991d974ddba1c3a9711db8f1b5838af2a14731014
    apt: libbsd/trixie
    snapshot: c8f49920dec71e8e72f2b19f6c209b440a367d3a
