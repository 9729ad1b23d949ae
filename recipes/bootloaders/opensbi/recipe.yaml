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
buildroot:
  symbols: BR2_TARGET_OPENSBI
  entry: bootloader/opensbi
  keys:
    BR2_TARGET_OPENSBI_CUSTOM_TARBALL_LOCATION: { source: $source }
    BR2_TARGET_OPENSBI_CUSTOM_REPO_URL BR2_TARGET_OPENSBI_CUSTOM_GIT:
      source: { git: $value, ref: '$value:BR2_TARGET_OPENSBI_CUSTOM_REPO_VERSION' }
    BR2_TARGET_OPENSBI_PLAT: { options: { platform: $value } }
    BR2_TARGET_OPENSBI_ADDITIONAL_VARIABLES: { make-args: $words }
    BR2_TARGET_OPENSBI_INSTALL_JUMP_IMG: { boot-files: [fw_jump.bin] }
    BR2_TARGET_OPENSBI_UBOOT_PAYLOAD: { options: { payload: u-boot.bin }, build-depends: [u-boot] }
  covers:
    - BR2_TARGET_OPENSBI_CUSTOM_TARBALL
    - BR2_TARGET_OPENSBI_CUSTOM_GIT
    - BR2_TARGET_OPENSBI_CUSTOM_REPO_VERSION BR2_TARGET_OPENSBI_CUSTOM_GIT
    - BR2_TARGET_OPENSBI_LATEST_*VERSION
    - BR2_TARGET_OPENSBI_VERSION
    - BR2_TARGET_OPENSBI_INSTALL_DYNAMIC_IMG
    - BR2_TARGET_OPENSBI_INSTALL_*=n
    - BR2_TARGET_OPENSBI_INSTALL_PAYLOAD_IMG BR2_TARGET_OPENSBI_UBOOT_PAYLOAD
  advice:
    BR2_TARGET_OPENSBI_CUSTOM_VERSION*: 'The built-in version is used. For yours, add "source: { url: … }" and run "embtk-docker lock".'
    BR2_TARGET_OPENSBI_*: Give opensbi the "make-args" and "boot-files" for this.
