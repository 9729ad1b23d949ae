# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: dbus-1.0/ dbus/
pkg-config: dbus-1
libraries: dbus-1
programs: >-
  dbus-cleanup-sockets dbus-daemon dbus-launch dbus-monitor dbus-run-session dbus-send dbus-test-tool
  dbus-update-activation-environment dbus-uuidgen
