description: A DHCP client for IPv4 and IPv6 that follows cables and radios as they come and go
license: BSD-2-Clause
cpe: dhcpcd_project:dhcpcd
version: 10.1.0
source: debian:dhcpcd
build: make
steps:
  configure: >-
    ./configure --host="$TARGET" --os=linux --prefix=/usr --sysconfdir=/etc --libexecdir=/usr/libexec
    --dbdir=/var/lib/dhcpcd --rundir=/run/dhcpcd --privsepuser=dhcpcd --without-udev --without-openssl --with-hooks=
rootfs: { users: { dhcpcd: { home: /var/lib/dhcpcd } } }
services:
  dhcpcd: { command: dhcpcd --nobackground, restart: always }
smoke: dhcpcd --variables | grep -q '^006 domain_name_servers'
