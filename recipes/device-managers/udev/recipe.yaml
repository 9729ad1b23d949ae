description: systemd's udev, which applies rules to devices and makes links such as those in /dev/disk
internal: true
version: '1'
compiler: none
depends: [libudev]
files: [files]
script: install -D "$FILES/declared-devices.sh" "$DESTDIR/usr/lib/udev/declared-devices"
when:
  - if: { init: busybox }
    steps:
      after-install: install -D "$FILES/start.sh" "$DESTDIR/etc/init.d/S15udev"
kernel-needs: [EPOLL, INOTIFY_USER, NET, SIGNALFD, TIMERFD, UNIX]
rootfs:
  groups: [cdrom, input, kvm, lp, render, sgx, tape]
cost: 1
buildroot: { file: buildroot.yaml }
