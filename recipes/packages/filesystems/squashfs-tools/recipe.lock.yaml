# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:squashfs-tools:
    version: 1:4.6.1-1
    url: https://ftp.debian.org/debian/pool/main/s/squashfs-tools/squashfs-tools_4.6.1.orig.tar.gz
    sha256: 94201754b36121a9f022a190c75f718441df15402df32c2b520ca331a107511c
    apt: squashfs-tools/trixie
    snapshot: daad956aa77ccddf5df20db6a2eebcc4a226cab5
