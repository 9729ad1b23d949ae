# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libusb-1.0/libusb.h libusb.h
pkg-config: libusb-1.0
libraries: usb-1.0
