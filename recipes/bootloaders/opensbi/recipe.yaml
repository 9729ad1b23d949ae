description: OpenSBI, which runs below the kernel on RISC-V
license: BSD-2-Clause
homepage: https://github.com/riscv-software-src/opensbi
internal: true
version: '1.6'
source: debian:opensbi
options:
  platform: { default: generic, help: Its PLATFORM. }
  payload: { default: '', help: 'A boot file of "build-depends", such as u-boot.bin, to pack into fw_payload.bin.' }
build: script
compiler: none
tools: [gcc-riscv, python]
make-args: ['PLATFORM=${{ platform }}', 'PLATFORM_RISCV_XLEN=${{ bits }}', CROSS_COMPILE=riscv64-linux-gnu-]
env: { BUILT: 'build/platform/${{ platform }}/firmware' }
steps:
  build: { file: ../../build-systems/make/build.sh }
  install: { file: ../install-files.sh }
when:
  - if: { payload: '' }
    boot-files: [fw_dynamic.bin]
    env: { USUAL_FILES: fw_dynamic.bin }
  - unless: { payload: '' }
    make-args: ['FW_PAYLOAD_PATH=/opt/embtk/sysroot/boot/${{ payload }}']
    boot-files: [fw_payload.bin]
    env: { USUAL_FILES: fw_payload.bin }
  - unless: { family: riscv }
    refuse: it is for RISC-V, but ${{ cpu }} is ${{ family }}. Remove it, or change the CPU.
rootfs: { remove: [/boot], unchecked: [/boot] }
cost: 20
buildroot: { file: buildroot.yaml }
