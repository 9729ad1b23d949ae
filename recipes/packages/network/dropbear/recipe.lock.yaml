# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:dropbear:
    version: 2025.89-1~deb13u2
    url: https://security.debian.org/debian-security/pool/updates/main/d/dropbear/dropbear_2025.89-1~deb13u2.debian.tar.xz
    sha256: d63d11932dbd319a0120b6013c48f1e19714ca61c63d65ce05d8d1cd3ec8b95a
    apt: dropbear/trixie-security
    snapshot: 9bd9c35e4bff7ac339af8ccd92568e75051a8450
  debian:dropbear:
    version: 2025.89-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/d/dropbear/dropbear_2025.89.orig.tar.bz2
    sha256: 0d1f7ca711cfc336dc8a85e672cab9cfd8223a02fe2da0a4a7aeb58c9e113634
    apt: dropbear/trixie
    snapshot: 65a32c5de0041e65cf9ab6cc894a64e07ed31e47
  debian:dropbear/forky:
    version: 2026.94-1
    url: https://ftp.debian.org/debian/pool/main/d/dropbear/dropbear_2026.94.orig.tar.bz2
    sha256: e098034a843699200c8c977a991fff73159735bf795d5f72ef672c41a6b1ae81
    apt: dropbear/forky
    snapshot: b90898c109e33bf73d843d5602cddce371941c2d
