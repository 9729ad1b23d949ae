# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:raspi-firmware/trixie/non-free-firmware:
    version: 1.20240424+ds-6
    url: https://ftp.debian.org/debian/pool/non-free-firmware/r/raspi-firmware/raspi-firmware_1.20240424+ds-6_all.deb
    sha256: f95a3d3c41df10bac33580be91b595efa1e126ad5e4b7eca75ce26fbbc69af06
    apt: raspi-firmware/trixie/non-free-firmware
    snapshot: c25fa0d8d3a93d7332ab81cd7706aa5928a897b8
