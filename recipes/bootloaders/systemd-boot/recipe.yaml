description: systemd-boot as Debian builds it, which a PC's UEFI firmware starts. It needs no systemd.
license: LGPL-2.1-or-later
homepage: https://systemd.io
internal: true
version: '257.13'
source:
  url: https://ftp.debian.org/debian/pool/main/s/systemd/systemd-boot-efi_257.13-1~deb13u1_amd64.deb
  sha256: 390ecdcef9bbb753f51bb6d8f696bdae2f1dbedde7239c49ccb2512f137a8933
  apt: systemd-boot-efi/trixie
  snapshot: c3f9e935e382dc5d6ab1db2a61e1b0ab94fed357
compiler: none
boot-files: [EFI/BOOT/BOOTX64.EFI, loader/entries/linux.conf]
env:
  IMAGE: ${{ kernel-image }}
  COMMAND_LINE: ${{ command-line }}
script: |
  install -D -m 0644 lib/systemd/boot/efi/systemd-bootx64.efi "$DESTDIR/boot/EFI/BOOT/BOOTX64.EFI"
  mkdir -p "$DESTDIR/boot/loader/entries"
  printf 'linux /%s\noptions %s\n' "$IMAGE" "$COMMAND_LINE" >"$DESTDIR/boot/loader/entries/linux.conf"
when:
  - unless: { arch: x86_64 }
    refuse: it is for x86-64, but ${{ cpu }} is ${{ arch }}. Remove it, or change the CPU.
  - if: { kernel-image: '' }
    refuse: it has no kernel to start. Add "kernel".
rootfs: { remove: [/boot], unchecked: [/boot] }
cost: 1
