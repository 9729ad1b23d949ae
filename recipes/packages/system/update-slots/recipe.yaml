description: Sets RAUC up for the slots of "update", and keeps a new slot once it works
internal: true
version: '1'
compiler: none
files: [files]
depends:
  libubootenv:
  rauc: { options: { streaming: true, cleans-up: true } }
script: { file: install.sh }
services:
  keep-slot: /sbin/keep-slot
kernel-needs: [BLK_DEV_LOOP, SQUASHFS, DM_VERITY, SOFT_WATCHDOG]
when:
  - if: { init: systemd }
    steps: { after-install: 'install "$FILES/up-systemd.sh" "$DESTDIR/usr/lib/slots/wait-until-up"' }
rootfs:
  # If the data partition fails, this is in memory, and RAUC still works.
  persist: [/var/lib/rauc]
  check: { file: check.sh }
smoke: rauc --version && grep -qx bootloader=custom /usr/lib/rauc/system.conf
cost: 1
