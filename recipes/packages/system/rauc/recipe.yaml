description: Installs signed updates into A/B slots
license: LGPL-2.1-only
cpe: pengutronix:rauc
version: '1.13'
source: debian:rauc
patches:
  - { debian: rauc, apply: [debian/patches/src-*, debian/patches/0*] }
options:
  network: { default: false, help: Download bundles by HTTP and HTTPS. }
  streaming: { default: false, help: 'Install from a server by HTTP and HTTPS, fetching only what is needed.' }
  service: { default: false, help: Run as a service on D-Bus. }
  cleans-up:
    { default: false, help: Install in a mount namespace that ends with the install. What a hook mounts ends too. }
build: meson
depends: [glib, openssl]
configure-args:
  - -Dservice=${{ service }}
  - -Dstreaming=${{ streaming }}
  - -Djson=disabled
  - -Dgpt=disabled
  - -Dtests=false
  - -Dsystemdunitdir=/usr/lib/systemd/system
when:
  - { if: { network: false, streaming: false }, configure-args: [-Dnetwork=false] }
  - { if: { network: true }, depends: [curl] }
  - { if: { streaming: true }, depends: [curl, libnl], kernel-needs: [BLK_DEV_NBD, DM_VERITY] }
  - { if: { cleans-up: true }, patches: [clean-up.patch] }
  # The bus starts it when a client asks.
  - { if: { service: true }, depends: { dbus: { options: { service: true } } } }
kernel-needs: [BLK_DEV_LOOP, SQUASHFS]
rootfs:
  needs: { mount: { program: mount, from: busybox } }
smoke: >-
  cd "$(mktemp -d)" && echo new >new.img && touch slot &&
  printf '[system]\ncompatible=smoke\nbootloader=noop\n[slot.data.0]\ndevice=slot\n' >system.conf &&
  rauc -c "$PWD/system.conf" write-slot data.0 "$PWD/new.img" && grep -q new slot && rm -r "$PWD"
buildroot:
  keys: { BR2_PACKAGE_RAUC_DBUS: { options: { service: true } } }
  notes:
    BR2_PACKAGE_RAUC_DBUS BR2_INIT_SYSTEMD: D-Bus starts the service when it is first called, where Buildroot starts it with the system.
