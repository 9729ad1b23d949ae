# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:ethtool/bookworm:
    version: 1:6.1-1
    url: https://ftp.debian.org/debian/pool/main/e/ethtool/ethtool_6.1.orig.tar.xz
    sha256: c41fc881ffa5a40432d2dd829eb44c64a49dee482e716baacf9262c64daa8f90
    apt: ethtool/bookworm
    snapshot: a307e7e0afb22984049ba755efe2d23b50c3ace5
