# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:mtd-utils:
    version: 1:2.3.0-1
    url: https://ftp.debian.org/debian/pool/main/m/mtd-utils/mtd-utils_2.3.0.orig.tar.xz
    sha256: d1242d44c5772394d159117f3aeaa352f4265a073cb6dc0d91ced13d9b3299df
    apt: mtd-utils/trixie
    snapshot: ddaba86dadfbdcc44b1de4f152b0c6985a4a3a7f
