# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:iperf3:
    version: 3.18-2+deb13u2
    url: https://ftp.debian.org/debian/pool/main/i/iperf3/iperf3_3.18-2+deb13u2.debian.tar.xz
    sha256: e1cfa0e872186f6ca5151ecb4025c665ea31735cb50c4e7486d2fe955d9e8ed5
    apt: iperf3/trixie
    snapshot: 56bb686f8f90b9ae54b8e40c2109a49c47b2a8b9
  debian:iperf3:
    version: 3.18-2+deb13u2
    url: https://ftp.debian.org/debian/pool/main/i/iperf3/iperf3_3.18.orig.tar.gz
    sha256: c0618175514331e766522500e20c94bfb293b4424eb27d7207fb427b88d20bab
    apt: iperf3/trixie
    snapshot: 2684585871c147ff2fd4f683aa079b89396b3078
