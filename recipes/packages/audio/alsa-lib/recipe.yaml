description: The library for the kernel's sound devices
license: LGPL-2.1-or-later
cpe: alsa-project:alsa-lib
version: 1.2.14
source: { debian: alsa-lib, url: https://www.alsa-project.org/files/pub/lib/alsa-lib-1.2.14.tar.bz2 }
patches:
  - { debian: alsa-lib, apply: debian/patches/CVE-* }
build: autotools
configure-args: [--disable-python, --disable-topology, --disable-old-symbols, --without-versioned]
# It would also install alsa-topology.pc, whose library is not built.
install-args: [pkgconfig_DATA=alsa.pc]
rootfs:
  needs: { alsa.conf: { files: /usr/share/alsa/alsa.conf, from: alsa-lib } }
probe: { source: probe.c, pkg-config: alsa }
