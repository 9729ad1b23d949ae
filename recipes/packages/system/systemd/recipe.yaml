description: The system and service manager, with udev, journald, networkd, resolved and timesyncd
license: LGPL-2.1-or-later AND GPL-2.0-or-later
cpe: systemd_project:systemd
internal: true
version: '257.13'
source: debian:systemd
options:
  more: { default: '', help: 'More parts, by the names of their switches in Meson, such as "logind coredump".' }
build: meson
tools: [systemd]
depends:
  kmod:
  libcap:
  util-linux: { options: { programs: system } }
env: { PARTS: 'hostnamed networkd randomseed resolve timedated timesyncd tmpfiles ${{ more }}' }
steps:
  before-configure: { file: choose-parts.sh }
  after-install: { file: keep-names.sh }
configure-args:
  - --cross-file=/build/parts.ini
  # No company's servers stand in for those that the network gives.
  - -Ddns-servers=
  - -Dntp-servers=pool.ntp.org
  - -Ddefault-llmnr=no
  - -Ddefault-mdns=no
when:
  - unless: { libc: glibc }
    refuse: >-
      it needs glibc. Write "libc: glibc", or keep BusyBox's init.
  - unless: { init: systemd }
    refuse: >-
      it is the init system. Write "init: systemd" under "rootfs".
kernel-needs: [CGROUPS, EPOLL, FHANDLE, INET, INOTIFY_USER, SIGNALFD, TIMERFD, UNIX]
rootfs:
  users: [systemd-network, systemd-resolve, systemd-timesync]
  groups: [systemd-journal]
  remove:
    # The build has done their work, which they would try again on a root that may be read-only.
    - /usr/lib/tmpfiles.d/credstore.conf
    - /usr/lib/tmpfiles.d/etc.conf
    - /usr/lib/tmpfiles.d/home.conf
    - /usr/lib/tmpfiles.d/provision.conf
    - /usr/lib/tmpfiles.d/systemd-resolve.conf
    - /usr/lib/systemd/system/**/systemd-update-done.service
    - /usr/lib/systemd/system/**/systemd-journal-catalog-update.service
    - /usr/lib/systemd/catalog
    - /usr/share/factory
    # The manifest says what is mounted, and whether there is an SSH server.
    - /usr/lib/systemd/system-generators/systemd-gpt-auto-generator
    - /usr/lib/systemd/system-generators/systemd-ssh-generator
    # For containers and desktops. The build takes "no" as the name of X's folder.
    - /etc/xdg
    - /usr/bin/bootctl
    - /usr/no
    - /usr/share/mime
    - /usr/bin/systemd-nspawn
    - /usr/lib/systemd/system/systemd-nspawn@.service
    - /usr/lib/systemd/network/80-*
    - /usr/lib/systemd/user*
    - /usr/share/polkit-1
smoke: test "$(systemd-escape --path /var/a-b)" = 'var-a\x2db' && udevadm verify --no-style /usr/lib/udev/rules.d/60-block.rules
cost: 330
