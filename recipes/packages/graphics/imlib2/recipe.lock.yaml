# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:imlib2:
    version: 1.12.4-2
    url: https://ftp.debian.org/debian/pool/main/i/imlib2/imlib2_1.12.4.orig.tar.xz
    sha256: 1146f0cf72d14f2c179e30187b51a482e70ef6c0cb36ff2489c4b8310827872f
    apt: imlib2/trixie
    snapshot: 02eff548124a691314d3a69edc80c78513672854
