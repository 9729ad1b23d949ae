# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:wpa:
    version: 2:2.10-24+deb13u2
    url: https://security.debian.org/debian-security/pool/updates/main/w/wpa/wpa_2.10-24+deb13u2.debian.tar.xz
    sha256: 1dabcbcaa9f2c99e81b9b73b8deb258f4fb050bd8b3e2409e6b2eefc1fa3d8fe
    apt: wpa/trixie-security
    snapshot: 3ece17bfbb402285520ecc6395fbe343cfa1c638
  debian:wpa:
    version: 2:2.10-24
    url: https://ftp.debian.org/debian/pool/main/w/wpa/wpa_2.10.orig.tar.xz
    sha256: b39f85be9d8fd58adee1acae3735ec0a1f7bdc460fe3f6fd76a1d57e9ac910c6
    apt: wpa/trixie
    snapshot: 5995b205af351c4f39fd136fbfef5bb2264c3a5d
