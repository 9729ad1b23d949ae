# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:python3-requests:
    version: 2.32.3+dfsg-5+deb13u1
    url: https://ftp.debian.org/debian/pool/main/r/requests/python3-requests_2.32.3+dfsg-5+deb13u1_all.deb
    sha256: 7d271bd47c6647b16aec9facc656c39eca763062ec392aea615dd6597b8304c2
    apt: python3-requests/trixie
    snapshot: ad7897c5c8b375b79a98edf7280807f5dd1529ff
