# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:rsync:
    version: 3.5.0+ds1-0+deb13u1
    url: https://security.debian.org/debian-security/pool/updates/main/r/rsync/rsync_3.5.0+ds1-0+deb13u1.debian.tar.xz
    sha256: 27036137efd6caea01f34d54192a331142ad96422da2e950088928e247d83282
    apt: rsync/trixie-security
    snapshot: 91582d0d867d50cc872adc73f19c7ddf75ec7e01
  debian:rsync:
    version: 3.5.0+ds1-0+deb13u2
    url: https://ftp.debian.org/debian/pool/main/r/rsync/rsync_3.5.0+ds1.orig.tar.xz
    sha256: d5de0c8a95b00e0f50038ba04526bcbd5fe4f3ff97b4035bb97b084398bfbb60
    apt: rsync/trixie
    snapshot: a7825c2f75be948bc1c9ad145f4273ca9a074751
