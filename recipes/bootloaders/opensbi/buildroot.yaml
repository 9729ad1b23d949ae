# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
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
