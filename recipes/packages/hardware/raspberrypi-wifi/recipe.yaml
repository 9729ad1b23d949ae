description: The Wi-Fi of the Raspberry Pi 3, 4, 400, CM4, Zero W and Zero 2 W, with DHCP on wlan0
license: LicenseRef-Broadcom-RPi
homepage: https://github.com/RPi-Distro/firmware-nonfree
version: '1.20240424'
# This has what linux-firmware lacks: the firmware of the Pi 400's chip, and settings for a board with none of its own.
source: { debian-binary: raspi-firmware/trixie/non-free-firmware }
compiler: none
depends:
  linux-firmware: { options: { raspberrypi: true } }
  wireless-regdb:
  wpa_supplicant:
# The radio is on SDIO, and may be found after the start has loaded the modules of the devices that are present.
script: |
  install -D -m 0644 -t "$DESTDIR/lib/firmware/brcm" usr/lib/firmware/brcm/*
  install -m 0644 usr/share/doc/raspi-firmware/copyright "$DESTDIR/lib/firmware/LICENCE.raspberrypi-wifi"
  echo brcmfmac | install -D -m 0644 /dev/stdin "$DESTDIR/etc/modules-load.d/raspberrypi-wifi.conf"
kernel-needs: [CFG80211, BRCMFMAC, BRCMFMAC_SDIO, PWRSEQ_SIMPLE, FW_LOADER, PACKET]
rootfs:
  network: { wlan0: dhcp }
  unchecked: [/lib/firmware]
  check: needs_modules raspberrypi-wifi brcmfmac brcmfmac-wcc brcmutil cfg80211 rfkill
smoke: cd /lib/firmware/brcm && test -s brcmfmac43456-sdio.bin && test -s brcmfmac43455-sdio.raspberrypi,4-model-b.txt
cost: 1
