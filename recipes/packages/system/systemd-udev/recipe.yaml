description: libudev, udevadm and the usual rules, for a system without the rest of systemd
license: LGPL-2.1-or-later AND GPL-2.0-or-later
cpe: systemd_project:systemd
internal: true
version: '257.13'
source: debian:systemd
build: meson
tools: [systemd]
depends: [kmod, libcap, util-linux]
env: { PARTS: '' }
configure-args: [--cross-file=/build/parts.ini, -Dlink-udev-shared=false]
steps:
  before-configure: { file: ../systemd/choose-parts.sh }
  build: { file: build.sh }
  install: [{ file: install.sh }, { file: ../systemd/keep-names.sh }]
when:
  - unless: { libc: glibc }
    refuse: >-
      it needs glibc. Write "libc: glibc". For hot-plugging without it, there is "device-manager: mdev".
  - { if: { init: systemd }, refuse: 'systemd has it already. Depend on "libudev" instead.' }
smoke: udevadm verify --no-style /usr/lib/udev/rules.d/60-block.rules
cost: 150
