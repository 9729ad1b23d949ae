description: Trusted Firmware-A, which runs below the kernel on AArch64
license: BSD-3-Clause
homepage: https://www.trustedfirmware.org/projects/tf-a
cpe: ['o:trustedfirmware:trusted_firmware-a', 'o:arm:trusted_firmware-a']
internal: true
version: 2.12.1
source: debian:arm-trusted-firmware
options:
  platform: { default: '', help: 'Its PLAT, such as qemu or sun50i_a64.' }
  payload: { default: '', help: 'A boot file of "build-depends", such as u-boot.bin, to pack as BL33 into fip.bin.' }
build: script
compiler: none
tools: [gcc-aarch64, kernel, mkimage]
make-args:
  - PLAT=${{ platform }}
  - CROSS_COMPILE=aarch64-linux-gnu-
  - BUILD_PLAT=/build/made
  # The default is the time of the build.
  - BUILD_MESSAGE_TIMESTAMP="2025-01-01"
env: { BUILT: /build/made }
steps:
  build: { file: ../../build-systems/make/build.sh }
  install: { file: ../install-files.sh }
when:
  - if: { payload: '' }
    make-args: [bl31]
    boot-files: [bl31.bin]
    env: { USUAL_FILES: bl31.bin }
  - unless: { payload: '' }
    make-args: ['BL33=/opt/embtk/sysroot/boot/${{ payload }}', all, fip]
    boot-files: [fip.bin]
    env: { USUAL_FILES: fip.bin }
  - if: { platform: '' }
    refuse: 'it needs a platform. Add one, such as "options: { platform: qemu }".'
  - unless: { family: aarch64 }
    refuse: it is built for AArch64, but ${{ cpu }} is ${{ family }}. Remove it, or change the CPU.
rootfs: { remove: [/boot], unchecked: [/boot] }
cost: 20
buildroot: { file: buildroot.yaml }
