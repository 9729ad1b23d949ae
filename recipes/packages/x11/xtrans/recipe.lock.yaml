# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:xtrans:
    version: 1.4.0-1
    url: https://ftp.debian.org/debian/pool/main/x/xtrans/xtrans_1.4.0.orig.tar.gz
    sha256: 48ed850ce772fef1b44ca23639b0a57e38884045ed2cbb18ab137ef33ec713f9
    apt: xtrans/trixie
    snapshot: b5d636c096a4ef3840b9d1dfef648c98a04a4dd0
