description: Tells U-Boot what to start, with the manifest's script or else with extlinux.conf
internal: true
compiler: none
options:
  given: { default: false, help: Whether the manifest has a script. }
when:
  - if: { given: true }
    tools: [mkimage]
    boot-files: [boot.scr]
    script: |
      mkdir "$DESTDIR/boot"
      printf '%s\n' "$TEXT" >boot.cmd
      mkimage -T script -C none -d boot.cmd "$DESTDIR/boot/boot.scr"
  - if: { given: false }
    unless: { kernel-image: '' }
    boot-files: [extlinux/extlinux.conf]
    env:
      IMAGE: ${{ kernel-image }}
      DTBS: ${{ kernel-dtbs }}
      OVERLAYS: ${{ kernel-overlays }}
      COMMAND_LINE: ${{ command-line }}
    script: { file: extlinux.sh }
cost: 1
