description: Runs test suites, and reports their results
license: BSD-3-Clause
version: '0.13'
source: debian:kyua
build: autotools
languages: c++
depends: [lutok, sqlite]
# For its Autoconf macros.
build-depends: [atf]
configure-args: [--without-atf, --without-doxygen]
# lutok's headers use std::auto_ptr, which C++17 took away.
cxxflags: [-std=gnu++14]
env:
  KYUA_ARCHITECTURE: ${{ arch }}
  KYUA_PLATFORM: ${{ arch }}
  kyua_cv_attribute_noreturn: 'yes'
  kyua_cv_getcwd_dyn: 'yes'
  kyua_cv_getopt_gnu: 'yes'
  kyua_cv_getopt_optind_reset_value: '0'
  kyua_cv_lchmod_works: 'no'
  kyua_cv_signals_lastno: '31'
smoke: >-
  cd "$(mktemp -d)" && printf '#!/bin/sh\n' >one && chmod +x one &&
  echo 'syntax(2) test_suite("smoke") plain_test_program{name="one"}' >Kyuafile && HOME=$PWD kyua test | grep -q '1/1 passed'
cost: 240
