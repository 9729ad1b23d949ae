description: systemd as the init system, with the manifest's services and network as its units
internal: true
version: '1'
init: { merged-usr: true, device-manager: udev }
compiler: none
# BusyBox has the shell and login. The programs that control networkd, resolved and timesyncd speak over D-Bus.
depends: [busybox, dbus, systemd]
files: [files]
script: { file: install.sh }
service-writer: services
network-writer: { file: network.sh }
service-control:
  files: /etc/systemd/system/*.service
  start: 'systemctl daemon-reload && systemctl start -- "$NAME.service"'
  stop: '[ ! -f "$FILE" ] || systemctl stop -- "$NAME.service"'
rootfs:
  finish: { script: { file: finish.sh }, tools: [systemd] }
cost: 1
buildroot: { file: buildroot.yaml }
