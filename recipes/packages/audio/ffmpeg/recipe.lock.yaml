# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:ffmpeg:
    version: 7:7.1.6-0+deb13u1
    url: https://security.debian.org/debian-security/pool/updates/main/f/ffmpeg/ffmpeg_7.1.6.orig.tar.xz
    sha256: d1406dea139dba8b99409d78222272fe25fe30cc5dad7e11c70874f45e4ed17f
    apt: ffmpeg/trixie-security
    snapshot: 6bfa20d4ffc8064821faa1ff1ab600aceecd7850
