description: lsusb, which lists USB devices
license: GPL-2.0-or-later
version: '014'
source: debian:usbutils/bookworm
patches: [debian:usbutils/bookworm]
build: autotools
depends: [libusb, libudev]
# They need Python and bash.
rootfs: { remove: [/usr/bin/lsusb.py, /usr/bin/usb-devices] }
smoke: lsusb --version | grep -q 014
