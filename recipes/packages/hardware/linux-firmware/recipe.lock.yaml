# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:firmware-atheros/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-atheros_20250410-2_all.deb
    sha256: 8387a45e9307052858185620ab30efebbf9660b072d6c8309673bf112e291f35
    apt: firmware-atheros/trixie/non-free-firmware
    snapshot: dabc3d20b73e4144a8ae9482fe16ac9298c944ca
  debian-binary:firmware-brcm80211/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-brcm80211_20250410-2_all.deb
    sha256: 266cc703e2299f5253fd1ff9a1fd625d85a2c8e5a88b1a65fcc190ac384ce3d7
    apt: firmware-brcm80211/trixie/non-free-firmware
    snapshot: 0672cb652c03de75e4213fe7a669a147caa8e907
  debian-binary:firmware-iwlwifi/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-iwlwifi_20250410-2_all.deb
    sha256: ec0e18c0214abb1402b244c41e8f6769ffb3f4d75486536c007c5bef95f08cf5
    apt: firmware-iwlwifi/trixie/non-free-firmware
    snapshot: 0c58b8895a623742f6c4cfb3d9d306d1578a25c1
  debian-binary:firmware-libertas/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-libertas_20250410-2_all.deb
    sha256: 7bf53cba57d750ae8c91ee90b5d5477be9fe26592f11baf48871d7ed18109aa4
    apt: firmware-libertas/trixie/non-free-firmware
    snapshot: 6ee287462444188e3ea456596d85a6f98735610b
  debian-binary:firmware-mediatek/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-mediatek_20250410-2_all.deb
    sha256: 957f82d72d413f4577f45bfad03237b1dd6f8693eddc226ac452f9c5d4187012
    apt: firmware-mediatek/trixie/non-free-firmware
    snapshot: 3cfe8d19c788afc4918089f5bd7872ec590f3e97
  debian-binary:firmware-realtek/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-realtek_20250410-2_all.deb
    sha256: 925755a9b0891c7dc39bbb73d28ab8f7193d37303b5022e8bc9d458b9b4aaa4e
    apt: firmware-realtek/trixie/non-free-firmware
    snapshot: 8605cc6498a75b461c73cff9a8f989f18e957d5c
  debian-binary:firmware-ti-connectivity/trixie/non-free-firmware:
    version: 20250410-2
    url: https://ftp.debian.org/debian/pool/non-free-firmware/f/firmware-nonfree/firmware-ti-connectivity_20250410-2_all.deb
    sha256: a09d8501c13e13ae6e3c84bc8487815a68cf516d61d7115eb6e76574a5bb13a5
    apt: firmware-ti-connectivity/trixie/non-free-firmware
    snapshot: 89764cf0d1fd54af47ea72b931a51eaf4f961be8
