# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  atf-c++.hpp atf-c++/build.hpp atf-c++/check.hpp atf-c++/macros.hpp atf-c++/tests.hpp atf-c++/utils.hpp atf-c.h
  atf-c/build.h atf-c/check.h atf-c/defs.h atf-c/error.h atf-c/error_fwd.h atf-c/macros.h atf-c/tc.h atf-c/tp.h
  atf-c/utils.h
pkg-config: atf-c atf-c++ atf-sh
libraries: atf-c atf-c++
programs: atf-sh
