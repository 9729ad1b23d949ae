description: An event loop library
license: BSD-3-Clause
cpe: libevent_project:libevent
version: 2.1.13
source:
  debian: libevent
  url: https://github.com/libevent/libevent/releases/download/release-2.1.13-stable/libevent-2.1.13-stable.tar.gz
options:
  openssl: { default: false, help: Also build the library for TLS connections. }
build: autotools
configure-args: [--disable-samples, --disable-libevent-regress, --disable-openssl]
when:
  - if: { openssl: true }
    depends: [openssl]
    configure-args: [--enable-openssl]
rootfs: { remove: [/usr/bin/event_rpcgen.py] } # It needs Python.
probe: { source: probe.c, pkg-config: [libevent, libevent_core, libevent_extra, libevent_pthreads] }
buildroot:
  keys:
    BR2_PACKAGE_LIBEVENT BR2_PACKAGE_OPENSSL: { options: { openssl: true } }
