# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:popt:
    version: 1.19+dfsg-2
    url: https://ftp.debian.org/debian/pool/main/p/popt/popt_1.19+dfsg.orig.tar.xz
    sha256: 4cd0cd2963d0c4078f65949599d97135c15ee6c09cf3a36a9a1b2753025bb06b
    apt: popt/trixie
    snapshot: e90c9837494f9523f6078e90fe9ee081c002cd6e
