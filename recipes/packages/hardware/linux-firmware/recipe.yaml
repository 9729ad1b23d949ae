description: The firmware of the Wi-Fi, Bluetooth and Ethernet chips that you name
license: LicenseRef-linux-firmware
version: '20250410'
options:
  raspberrypi: { default: false, help: 'The Wi-Fi of the Raspberry Pi 3, 4 and Zero W.' }
  atheros: { default: '', help: 'Parts of the names of files, with spaces between them, such as "htc_9271 QCA6174".' }
  broadcom: { default: '', help: 'The same, such as brcmfmac43362.' }
  intel: { default: '', help: 'The same, such as iwlwifi-8265.' }
  marvell: { default: '', help: 'The same, such as sd8887.' }
  mediatek: { default: '', help: 'The same, such as mt7601u.' }
  realtek: { default: '', help: 'The same, such as rtl8188eu or rtl8168h.' }
  ti: { default: '', help: 'The same, such as wl18xx.' }
compiler: none
env:
  CHIPS_atheros: ${{ atheros }}
  CHIPS_broadcom: ${{ broadcom }}
  CHIPS_intel: ${{ intel }}
  CHIPS_marvell: ${{ marvell }}
  CHIPS_mediatek: ${{ mediatek }}
  CHIPS_realtek: ${{ realtek }}
  CHIPS_ti: ${{ ti }}
script: { file: install.sh }
when:
  - if: { raspberrypi: true }
    env: { CHIPS_raspberrypi: brcmfmac43430-sdio.bin brcmfmac43430-sdio.clm_blob brcmfmac43455-sdio.bin brcmfmac43455-sdio.clm_blob sdio.raspberrypi }
    extra-sources: { raspberrypi: debian-binary:firmware-brcm80211/trixie/non-free-firmware }
  - { unless: { atheros: '' }, extra-sources: { atheros: debian-binary:firmware-atheros/trixie/non-free-firmware } }
  - { unless: { broadcom: '' }, extra-sources: { broadcom: debian-binary:firmware-brcm80211/trixie/non-free-firmware } }
  - { unless: { intel: '' }, extra-sources: { intel: debian-binary:firmware-iwlwifi/trixie/non-free-firmware } }
  - { unless: { marvell: '' }, extra-sources: { marvell: debian-binary:firmware-libertas/trixie/non-free-firmware } }
  - { unless: { mediatek: '' }, extra-sources: { mediatek: debian-binary:firmware-mediatek/trixie/non-free-firmware } }
  - { unless: { realtek: '' }, extra-sources: { realtek: debian-binary:firmware-realtek/trixie/non-free-firmware } }
  - { unless: { ti: '' }, extra-sources: { ti: debian-binary:firmware-ti-connectivity/trixie/non-free-firmware } }
rootfs: { unchecked: [/lib/firmware] }
smoke: cd /lib/firmware && sha256sum -c linux-firmware.sha256
