# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libkmod.h
pkg-config: kmod libkmod
libraries: kmod
programs: depmod insmod kmod lsmod modinfo modprobe rmmod
