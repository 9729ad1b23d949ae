# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libsndfile:
    version: 1.2.2-2+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libs/libsndfile/libsndfile_1.2.2-2+deb13u1.debian.tar.xz
    sha256: 2549d7a791ca177213918fbcf9c9e39c5734a2e18782341b44d71e4b39365296
    apt: libsndfile/trixie
    snapshot: a969641907c68a037bd22b61ec54b10454b2238e
  debian:libsndfile:
    version: 1.2.2-2+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libs/libsndfile/libsndfile_1.2.2.orig.tar.gz
    sha256: ffe12ef8add3eaca876f04087734e6e8e029350082f3251f565fa9da55b52121
    apt: libsndfile/trixie
    snapshot: 28acc1c19b06c18f38f906d7efef404b2078a19a
