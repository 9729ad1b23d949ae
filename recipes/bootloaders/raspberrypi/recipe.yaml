description: The Raspberry Pi's own firmware, which reads config.txt and starts the kernel
license: LicenseRef-Broadcom-RPi
homepage: https://github.com/raspberrypi/firmware
internal: true
source: { debian-binary: raspi-firmware/trixie/non-free-firmware }
options:
  model: { default: '4', choices: ['3', '4'], help: '4 is for the Pi 4 and 400, and 3 for the earlier ones.' }
  start: { default: '', help: 'A boot file to start in place of the kernel, such as u-boot.bin.' }
compiler: none
boot-files: [config.txt, cmdline.txt, LICENCE.broadcom]
env:
  BITS: ${{ bits }}
  START: ${{ start }}
  OVERLAYS: ${{ kernel-overlays }}
  COMMAND_LINE: ${{ command-line }}
script: { file: install.sh }
when:
  - if: { model: '3' }
    boot-files: [bootcode.bin, start.elf, fixup.dat]
    env: { FILES: bootcode.bin start.elf fixup.dat }
  # Its first stage is in the board's EEPROM.
  - if: { model: '4' }
    boot-files: [start4.elf, fixup4.dat]
    env: { FILES: start4.elf fixup4.dat }
  - if: { start: '' }
    env: { START: '${{ kernel-image }}' }
  - if: { start: '', kernel-image: '' }
    refuse: it has nothing to start. Add "kernel", or name a boot file with its option "start".
  - unless: { family: [arm, aarch64] }
    refuse: it is for ARM and AArch64, but ${{ cpu }} is ${{ family }}. Remove it, or change the CPU.
rootfs: { remove: [/boot], unchecked: [/boot] }
cost: 2
buildroot: { file: buildroot.yaml }
