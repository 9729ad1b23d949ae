description: The keyboard layouts of X and Wayland
license: MIT AND HPND
version: '2.42'
source: debian:xkeyboard-config
build: meson
configure-args: [-Dnls=false, -Dxorg-rules-symlinks=true]
# Only programs that offer a choice of layouts read these.
rootfs: { remove: [/usr/share/X11/xkb/rules/*.xml, /usr/share/X11/xkb/rules/*.dtd] }
smoke: grep -q 'xkb_symbols "basic"' /usr/share/X11/xkb/symbols/fr && grep -q pc105 /usr/share/X11/xkb/rules/evdev
