description: The compilers and libraries that every package is built with
internal: true
depends: libc
when:
  - if: { libc: musl }
    depends: bsd-headers
  - if: { libc: glibc }
    depends: libxcrypt
  - if: { runtime: libgcc }
    depends: [libgcc, libatomic]
  - if: { compilers: clang }
    depends: clang-drivers
  - if: { languages: c++, cxx-library: libc++ }
    depends: libc++
  - if: { languages: c++, cxx-library: libstdc++ }
    depends: libstdc++
  - if: { languages: c++, compilers: gcc }
    depends: libstdc++
  - if: { languages: fortran }
    depends: libgfortran
  - if: { languages: objc }
    depends: libobjc
