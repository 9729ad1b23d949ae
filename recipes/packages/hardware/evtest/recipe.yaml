description: Shows what an input device can do, and its events as they come
license: GPL-2.0-or-later
version: '1.36'
source: debian:evtest/forky
build: autotools
kernel-needs: [INPUT_EVDEV]
# No input device is there. It looks the key up, and asks the file for its state.
smoke: evtest --query /dev/null EV_KEY KEY_POWER 2>&1 | grep -q '^ioctl:'
