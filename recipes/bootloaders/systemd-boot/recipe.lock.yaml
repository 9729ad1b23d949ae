# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:systemd-boot-efi:
    version: 257.13-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/systemd/systemd-boot-efi_257.13-1~deb13u1_amd64.deb
    sha256: 390ecdcef9bbb753f51bb6d8f696bdae2f1dbedde7239c49ccb2512f137a8933
    apt: systemd-boot-efi/trixie
    snapshot: c3f9e935e382dc5d6ab1db2a61e1b0ab94fed357
