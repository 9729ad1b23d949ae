# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:python3-certifi:
    version: 2025.1.31+ds-1
    url: https://ftp.debian.org/debian/pool/main/p/python-certifi/python3-certifi_2025.1.31+ds-1_all.deb
    sha256: 939b1a979218ec23b5f9469e2ad8a809de588f586bbaf3292b4e617d987824bd
    apt: python3-certifi/trixie
    snapshot: cba83f3d5cf28d705cb2f1877a003367eb7921b0
