description: The C library that the manifest chooses
internal: true
when:
  - if: { libc: musl }
    depends: musl
  - if: { libc: glibc }
    depends: glibc
  - if: { libc: uclibc }
    depends: uclibc
