description: The compilers and libraries that every package is built with
internal: true
when:
  - if: { libc: musl }
    depends: musl
  - if: { compilers: clang }
    depends: clang-drivers
  - if: { languages: c++, cxx-library: libc++ }
    depends: libc++
