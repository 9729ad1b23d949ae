description: Plays, records and mixes sound with ALSA
license: GPL-2.0-or-later
version: 1.2.8
source: debian:alsa-utils/bookworm
patches: [debian:alsa-utils/bookworm]
options:
  alsamixer: { default: false, help: Also install the full-screen mixer. }
build: autotools
autoreconf: true
depends: [alsa-lib]
configure-args: [--disable-alsaconf, --disable-alsaloop, --disable-bat, --disable-nhlt, --disable-xmlto, --disable-rst2man, --with-udev-rules-dir=/usr/lib/udev/rules.d]
when:
  - if: { alsamixer: true }
    depends: [ncurses]
  - if: { alsamixer: false }
    configure-args: [--disable-alsamixer]
  # musl has off64_t only on request.
  - { if: { libc: musl }, cppflags: [-D_LARGEFILE64_SOURCE] }
rootfs: { remove: [/usr/sbin/alsa-info.sh, /usr/share/sounds] }
smoke: arecord -D null -f cd -s 4410 /tmp/null.wav && aplay -D null /tmp/null.wav 2>&1 | grep -q '44100 Hz' && rm /tmp/null.wav
buildroot:
  covers: [BR2_PACKAGE_ALSA_UTILS_ALSACTL, BR2_PACKAGE_ALSA_UTILS_AMIXER, BR2_PACKAGE_ALSA_UTILS_APLAY, BR2_PACKAGE_ALSA_UTILS_SPEAKER_TEST]
