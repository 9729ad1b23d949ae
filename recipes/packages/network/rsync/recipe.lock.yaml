# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:rsync:
    version: 3.5.0+ds1-0+deb13u2
    url: https://ftp.debian.org/debian/pool/main/r/rsync/rsync_3.5.0+ds1-0+deb13u2.debian.tar.xz
    sha256: 01a96c672e41ad50a03b3f8db243cd0c182c9cf5319079aacd2fb660d30bbe0b
    apt: rsync/trixie
    snapshot: be3c1e21bd18aed9a6d48dc583054bf4ff45cbcb
  debian:rsync:
    version: 3.5.0+ds1-0+deb13u2
    url: https://ftp.debian.org/debian/pool/main/r/rsync/rsync_3.5.0+ds1.orig.tar.xz
    sha256: d5de0c8a95b00e0f50038ba04526bcbd5fe4f3ff97b4035bb97b084398bfbb60
    apt: rsync/trixie
    snapshot: a7825c2f75be948bc1c9ad145f4273ca9a074751
