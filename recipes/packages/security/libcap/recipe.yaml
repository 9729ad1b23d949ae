description: The library for process capabilities, with getcap, setcap and capsh
license: BSD-3-Clause OR GPL-2.0-only
cpe: libcap_project:libcap
version: '2.75'
source: debian:libcap2
patches: [debian:libcap2]
build: make
make-args: [BUILD_CC=gcc, BUILD_CFLAGS=, lib=lib, GOLANG=no, PAM_CAP=no, RAISE_SETFCAP=no, USE_GPERF=no, SHARED=yes]
env: { MAKE_VARIABLES: CC AR RANLIB OBJCOPY prefix }
make-dirs: [libcap, progs]
smoke: capsh --decode=0x400 | grep -q cap_net_bind_service
