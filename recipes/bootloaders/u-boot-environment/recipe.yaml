description: U-Boot's saved environment, with the manifest's variables over the default ones
internal: true
compiler: none
options:
  given: { default: false, help: Whether the manifest has an environment. }
when:
  - if: { given: true }
    build-depends: [u-boot]
    sees-disk: true
    tools: [mkimage, python]
    boot-files: [uboot.env]
    files: [files, ../u-boot/checks]
    env:
      ENDIAN: ${{ endian }}
    script: { file: install.sh }
cost: 1
