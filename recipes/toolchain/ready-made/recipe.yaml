description: What stands for the recipe "toolchain" when the manifest names a ready-made one
internal: true
depends: ready-made-libraries
when:
  - if: { libc: musl }
    depends: bsd-headers
  # Whether a toolchain has crypt() depends on the age of its glibc, so every one gets the same.
  - if: { libc: glibc }
    depends: libxcrypt
