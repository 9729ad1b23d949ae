# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:xcb-util:
    version: 0.4.1-1
    url: https://ftp.debian.org/debian/pool/main/x/xcb-util/xcb-util_0.4.1.orig.tar.gz
    sha256: 21c6e720162858f15fe686cef833cf96a3e2a79875f84007d76f6d00417f593a
    apt: xcb-util/trixie
    snapshot: 2b74c2d04ecedffd9d14d08895635226cc01ed45
