#!/bin/sh
# Functions for tests on the board. A network is a namespace, joined to the board by a veth pair whose far end is veth0.

# plug_in NAME [ADDRESS]: the interface appears, with no link yet.
plug_in() {
  unshare -n sleep 9999 &
  echo $! >"/tmp/$1.namespace"
  soon is_apart $!
  ip link add "$1" type veth
  ip link set veth0 netns $!
  [ -z "${2:-}" ] || far "$1" ip addr add "$2" dev veth0
}

is_apart() { [ "$(readlink "/proc/$1/ns/net")" != "$(readlink /proc/self/ns/net)" ]; }

# far NAME COMMAND...: runs it at the other end of the interface.
far() {
  read -r namespace <"/tmp/$1.namespace"
  shift
  nsenter -t "$namespace" -n -- "$@"
}

# cable NAME up|down
cable() { far "$1" ip link set veth0 "$2"; }

stop_serving() {
  [ ! -f "/tmp/$1.server" ] || { kill "$(cat "/tmp/$1.server")" && rm -f "/tmp/$1.server" && sleep 1; }
}

# serve NAME OPTION...: starts dnsmasq there, in place of the server before it.
serve() {
  name=$1
  shift
  stop_serving "$name"
  rm -f "/tmp/$name.leases"
  far "$name" dnsmasq --conf-file=/dev/null --user=root --no-resolv --dhcp-authoritative --pid-file="/tmp/$name.server" \
    --dhcp-leasefile="/tmp/$name.leases" "$@"
}

has_address() { ip addr show "$1" | grep -F " $2"; }
has_route() { ip route | grep -E "^$1"; }
goes_by() { ip route get "$1" | grep -F "$2"; }
# Under systemd, /etc/resolv.conf names only its own resolver.
resolver() { cat /run/systemd/resolve/resolv.conf 2>/dev/null || cat /etc/resolv.conf; }
resolver_has() { resolver | grep -E "$1"; }
not() { if "$@"; then return 1; fi; }
