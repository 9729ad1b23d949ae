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
buildroot:
  symbols: BR2_INIT_SYSTEMD
  manifest:
    BR2_INIT_SYSTEMD: { rootfs: { init: systemd } }
  covers:
    - BR2_PACKAGE_SYSTEMD
    - BR2_PACKAGE_SYSTEMD_HOSTNAMED
    - BR2_PACKAGE_SYSTEMD_MYHOSTNAME
    - BR2_PACKAGE_SYSTEMD_NETWORKD
    - BR2_PACKAGE_SYSTEMD_RANDOMSEED
    - BR2_PACKAGE_SYSTEMD_RESOLVED
    - BR2_PACKAGE_SYSTEMD_TIMEDATED
    - BR2_PACKAGE_SYSTEMD_TIMESYNCD
    - BR2_PACKAGE_SYSTEMD_TMPFILES
    - BR2_PACKAGE_SYSTEMD_HWDB=n
    - BR2_PACKAGE_SYSTEMD_PSTORE=n
    - BR2_PACKAGE_SYSTEMD_VCONSOLE=n
    - BR2_PACKAGE_SYSTEMD_DEFAULT_TARGET=multi-user.target
    - BR2_INIT_SYSTEMD_VAR_FACTORY
    - BR2_INIT_SYSTEMD_POPULATE_TMPFILES
  advice:
    BR2_PACKAGE_SYSTEMD_*: This part of systemd is off. docs/systemd.md says how to turn it on.
    BR2_PACKAGE_SYSTEMD_*=n: It is built. To keep it from starting, disable its unit with a preset in an overlay.
