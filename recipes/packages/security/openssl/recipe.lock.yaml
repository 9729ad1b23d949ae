# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:openssl:
    version: 3.5.10-1~deb13u1
    url: https://security.debian.org/debian-security/pool/updates/main/o/openssl/openssl_3.5.10.orig.tar.gz
    sha256: 809c73022dfbda5dc7c6c6908cb838d59cbbace61c02f4e6b5cbf0b3c456ca03
    apt: openssl/trixie-security
    snapshot: ac76a8328b88684130bd89ade4ae30e2627fe0ab
