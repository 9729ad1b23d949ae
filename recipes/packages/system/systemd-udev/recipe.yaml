description: libudev, udevadm and the usual rules. "device-manager" starts the daemon.
license: LGPL-2.1-or-later AND GPL-2.0-or-later
version: '257.13'
when:
  - if: { init: systemd }
    depends: [systemd]
  - unless: { init: systemd }
    cpe: systemd_project:systemd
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
    cost: 150
  - unless: { init: systemd, libc: glibc }
    refuse: >-
      it needs glibc. Write "libc: glibc". For hot-plugging without it, there is "device-manager: mdev".
smoke: udevadm verify --no-style /usr/lib/udev/rules.d/60-block.rules
