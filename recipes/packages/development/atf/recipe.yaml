description: Libraries for writing tests in C, C++ and shell
license: BSD-2-Clause
version: '0.22'
source: debian:atf
build: autotools
languages: c++
env: { ATF_SHELL: /bin/sh, kyua_cv_getopt_plus: 'yes', kyua_cv_attribute_noreturn: 'yes', kyua_cv_getcwd_works: 'yes', kyua_cv_getcwd_dyn: 'yes' }
make-args: [tests_atf_c_PROGRAMS=, tests_atf_c_detail_PROGRAMS=, tests_atf_c___PROGRAMS=, tests_atf_c___detail_PROGRAMS=]
rootfs: { remove: [/usr/tests] }
smoke: /usr/libexec/atf-check -o 'inline:42\n' echo 42
