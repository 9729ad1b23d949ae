# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:dnsmasq:
    version: 2.91-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/d/dnsmasq/dnsmasq_2.91-1+deb13u2.debian.tar.xz
    sha256: 0d227eda115b44df11a36088d5506fdec5c9cf627b0ab8ddfebca40d5a9c880f
    apt: dnsmasq/trixie
    snapshot: 20787b4348cf95590672324079d65f6217871088
  debian:dnsmasq:
    version: 2.91-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/d/dnsmasq/dnsmasq_2.91.orig.tar.gz
    sha256: 2d26a048df452b3cfa7ba05efbbcdb19b12fe7a0388761eb5d00938624bd76c8
    apt: dnsmasq/trixie
    snapshot: f4860fd0218487a552427db55858efae5048bd61
