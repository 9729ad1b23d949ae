description: The X server, on the kernel's display and input devices
license: MIT
cpe: x.org:x_server
version: 21.1.7
source: debian:xorg-server/bookworm
patches: [{ debian: xorg-server/bookworm, apply: debian/patches/series }]
options:
  xorg: { default: true, help: 'Xorg, the server for a real screen, and its service.' }
  xvfb: { default: false, help: 'Xvfb, a server whose screen is in memory.' }
build: meson
depends: [libmd, libxfont, pixman, xkbcomp]
build-depends: [xtrans]
configure-args:
  - -Dxorg=${{ xorg }}
  - -Dpciaccess=${{ xorg }}
  - -Dxvfb=${{ xvfb }}
  - -Dxnest=false
  - -Dglx=false
  - -Dglamor=false
  - -Ddri1=false
  - -Ddri2=false
  - -Ddri3=false
  - -Dxvmc=false
  - -Dudev=false
  - -Dudev_kms=false
  - -Dhal=false
  - -Dsystemd_logind=false
  - -Dxselinux=false
  - -Dint10=false
  - -Dvgahw=false
  - -Ddga=false
  - -Dagp=false
  - -Dlinux_apm=false
  - -Dlinux_acpi=false
  - -Dxdmcp=false
  - -Dxdm-auth-1=false
  - -Dsecure-rpc=false
  - -Dsha1=libmd
  - -Dxf86-input-inputtest=false
  - -Ddocs=false
  - -Ddevel-docs=false
  - -Ddefault_font_path=built-ins
  - -Dsysconfdir=/etc
  - -Dlog_dir=/var/log
  - -Dxkb_dir=/usr/share/X11/xkb
  - -Dxkb_bin_dir=/usr/bin
  - -Dxkb_output_dir=/tmp
steps:
  before-configure: sed -i "/subdir('test')/d" meson.build
when:
  - if: { xorg: true }
    depends: [libdrm, libpciaccess, libxcvt]
    files: [files]
    steps: { after-install: { file: install-input.sh } }
    services: { xorg: { command: 'Xorg :0 -noreset', restart: always } }
    kernel-needs: [DRM, INPUT_EVDEV, INOTIFY_USER, UNIX, VT]
    smoke: Xorg -verbose 3 -logfile /tmp/smoke.log 2>&1 | grep -q 'Module events:' && rm /tmp/smoke.log
  - if: { xvfb: true }
    smoke: >-
      Xvfb :9 -terminate & for i in $(seq 60); do xkbcomp -w0 :9 - 2>/dev/null && break; sleep 1; done | grep 'key <AE01>'
  - { if: { xorg: false, xvfb: false }, refuse: it would hold no server. Turn on the option "xorg" or "xvfb". }
rootfs:
  # The server compiles its keymap each time that it starts, and stops if it cannot.
  needs:
    xkbcomp: { program: /usr/bin/xkbcomp, from: xkbcomp }
    keymaps: { files: /usr/share/X11/xkb/rules/evdev, from: xkeyboard-config }
cost: 240
buildroot: { file: buildroot.yaml }
