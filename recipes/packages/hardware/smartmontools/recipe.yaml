description: Reads the health of disks, with smartctl
license: GPL-2.0-or-later
version: '7.4'
source: debian:smartmontools
patches: [debian:smartmontools]
build: autotools
configure-args: [--without-libcap-ng, --without-libsystemd, --without-update-smart-drivedb]
steps: { build: make -j "$JOBS" svnversion.h smartctl, install: install -D smartctl "$DESTDIR/usr/sbin/smartctl" }
when:
  - { unless: { languages: c++ }, refuse: it is written in C++. Add c++ to the toolchain's "languages". }
smoke: smartctl -P showall 'Samsung SSD 860 EVO 1TB' | grep -q 'Samsung based SSDs'
