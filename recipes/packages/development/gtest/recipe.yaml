description: GoogleTest and GoogleMock, for tests in C++
license: BSD-3-Clause
version: 1.16.0
source: debian:googletest
patches: [debian:googletest]
build: cmake
when:
  - { unless: { languages: c++ }, refuse: it is written in C++. Add c++ to the toolchain's "languages". }
smoke: LD_PRELOAD=libgmock.so grep -q libgtest /proc/self/maps
