# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxcomposite:
    version: 1:0.4.6-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxcomposite/libxcomposite_0.4.6.orig.tar.gz
    sha256: 3599dfcd96cd48d45e6aeb08578aa27636fa903f480f880c863622c2b352d076
    apt: libxcomposite/trixie
    snapshot: 138c7529a9e8db72471e9dc5c3402d79ce4da919
