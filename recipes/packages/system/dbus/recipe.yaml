description: The D-Bus message bus and its library
license: AFL-2.1 OR GPL-2.0-or-later
version: 1.16.6
source:
  url: https://security.debian.org/debian-security/pool/updates/main/d/dbus/dbus_1.16.6.orig.tar.xz
  sha256: b22886548ec21a2a8347b47f32f0b97ec911c4cac86c421dc1e9ac52ed4d354a
  apt: dbus/trixie-security
  snapshot: 80acfa80ea25b53ab4c47bc70f002bb70f05e376
build: meson
depends: [expat]
configure-args: [-Dauto_features=disabled, -Depoll=enabled, -Dinotify=enabled, -Druntime_dir=/run]
rootfs:
  remove: [/usr/lib/dbus-1.0] # It holds one header.
  users:
    messagebus: { uid: 81, gid: 81, home: /run/dbus }
  permissions:
    /usr/libexec/dbus-daemon-launch-helper: { mode: '4750', owner: root, group: messagebus }
smoke: dbus-run-session -- dbus-send --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.GetId
