# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:elfutils:
    version: 0.192-4
    url: https://ftp.debian.org/debian/pool/main/e/elfutils/elfutils_0.192.orig.tar.bz2
    sha256: 616099beae24aba11f9b63d86ca6cc8d566d968b802391334c91df54eab416b4
    apt: elfutils/trixie
    snapshot: 2dbae5652dcf5927213df0058969a62070dfa56e
