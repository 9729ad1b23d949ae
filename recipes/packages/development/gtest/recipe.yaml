description: GoogleTest and GoogleMock, for tests in C++
license: BSD-3-Clause
version: 1.16.0
source: debian:googletest
patches: [debian:googletest]
build: cmake
languages: c++
probe: { source: probe.cpp, pkg-config: [gmock, gmock_main, gtest, gtest_main] }
