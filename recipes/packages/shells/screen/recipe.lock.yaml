# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:screen/bookworm:
    version: 4.9.0-4
    url: https://ftp.debian.org/debian/pool/main/s/screen/screen_4.9.0-4.debian.tar.xz
    sha256: 064b0f7a3e69c1dbd0535ce170fd9db7deabd5ccc08e50bed0db806699dc404f
    apt: screen/bookworm
    snapshot: ef2194e5888ff0d3862711d65dd05db100ef667f
  debian:screen/bookworm:
    version: 4.9.0-4
    url: https://ftp.debian.org/debian/pool/main/s/screen/screen_4.9.0.orig.tar.gz
    sha256: f9335281bb4d1538ed078df78a20c2f39d3af9a4e91c57d084271e0289c730f4
    apt: screen/bookworm
    snapshot: ef68bc9ca3b7dbbbf0f4f707c2afaf9ed67418b9
