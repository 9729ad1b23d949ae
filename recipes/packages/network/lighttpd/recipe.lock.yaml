# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:lighttpd:
    version: 1.4.79-2
    url: https://ftp.debian.org/debian/pool/main/l/lighttpd/lighttpd_1.4.79-2.debian.tar.xz
    sha256: 5e37f78fcd67e8c9716cda5ebde0cb9c2ed2c403ddbfbf9cd55b062165991e1c
    apt: lighttpd/trixie
    snapshot: 62843a40bed305071baa9ef2d4ef995d3443c747
  debian:lighttpd:
    version: 1.4.79-2
    url: https://ftp.debian.org/debian/pool/main/l/lighttpd/lighttpd_1.4.79.orig.tar.xz
    sha256: 3b29a625b3ad88702d1fea4f5f42bb7d87488f2e4efc977d7f185329ca6084bd
    apt: lighttpd/trixie
    snapshot: 62a08221abc199be6b64a48be89c865dda9b2293
  debian:lighttpd/forky:
    version: 1.4.85-1
    url: https://ftp.debian.org/debian/pool/main/l/lighttpd/lighttpd_1.4.85.orig.tar.xz
    sha256: 18de51b393bac4a6827879e1a7ff377c169e414bae92cd245091d80fc2601d13
    apt: lighttpd/forky
    snapshot: 854619b892ad8048d439e6d5c2186af4eb7c8b9c
