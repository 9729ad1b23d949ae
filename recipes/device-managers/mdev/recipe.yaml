description: BusyBox's mdev, which gives devices their groups, and loads modules and firmware when one is plugged in
internal: true
version: '1'
compiler: none
depends: [busybox]
files: [files]
script: |
  install -D -m 0644 "$FILES/mdev.conf" "$DESTDIR/etc/mdev.conf"
  install -D "$FILES/start.sh" "$DESTDIR/etc/init.d/S15mdev"
when:
  # It hears of devices on a netlink socket.
  - unless: { root-format: '' }
    kernel-needs: [NET]
rootfs:
  groups: [input]
cost: 1
buildroot: { file: buildroot.yaml }
