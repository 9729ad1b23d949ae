description: The D-Bus message bus and its library
license: AFL-2.1 OR GPL-2.0-or-later
version: 1.16.6
source: debian:dbus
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
