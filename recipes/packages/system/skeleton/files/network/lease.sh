#!/bin/sh
# Applies a DHCP lease, and takes back what an earlier one had set. Other addresses and routes of the interface stay.
# shellcheck disable=SC2154 # udhcpc sets the variables.
set -f
state=/run/network/$interface.lease

# Prints what the lease asks for, one setting to a line. udhcpc has made numbers of all these options.
settings() {
  echo "address $ip/${mask:-24}"
  if [ "${mtu:-0}" -ge 576 ]; then echo "mtu $mtu"; fi
  # With classless routes, the option "router" does not count (RFC 3442).
  # shellcheck disable=SC2086 # They are pairs of a destination and a gateway.
  set -- ${staticroutes:-${msstaticroutes:-${router:+0.0.0.0/0 ${router%% *}}}}
  while [ $# -ge 2 ]; do
    if [ "$2" = 0.0.0.0 ]; then echo "route $1 metric $metric"; else echo "route $1 via $2 metric $metric"; fi
    shift 2
  done
}

# shellcheck disable=SC2086 # A route is several words.
apply() {
  case $1 in
    # At a renewal it is there already.
    address) ip addr add "$2" broadcast + dev "$interface" 2>/dev/null ;;
    mtu)
      [ -f "$state.mtu" ] || cat "/sys/class/net/$interface/mtu" >"$state.mtu"
      ip link set dev "$interface" mtu "$2"
      ;;
    # The gateway of a /32 lease is outside its subnet.
    route) ip route replace $2 dev "$interface" 2>/dev/null || ip route replace $2 dev "$interface" onlink ;;
  esac
}

# shellcheck disable=SC2086
take_back() {
  case $1 in
    address) ip addr del "$2" dev "$interface" ;;
    mtu) read -r own <"$state.mtu" && rm "$state.mtu" && ip link set dev "$interface" mtu "$own" ;;
    route) ip route del $2 dev "$interface" ;;
  esac 2>/dev/null
}

# take_back_all_but SETTINGS: what stays the same is never taken away, since connections depend on it.
take_back_all_but() {
  [ ! -f "$state" ] || while read -r kind value; do
    case "$newline$1$newline" in *"$newline$kind $value$newline"*) ;; *) take_back "$kind" "$value" ;; esac
  done <"$state"
}

newline='
'
case $1 in
  deconfig)
    # ifup sets the link up itself, and ifdown has just set it down.
    [ -n "$IFACE" ] || ip link set "$interface" up
    # Without its address, a system whose root is on NFS could not even run udhcpc again.
    if [ -f "$state" ] && ! grep -q '^[^ ]* / nfs' /proc/mounts; then
      take_back_all_but ''
      rm "$state"
      /usr/libexec/network/set-servers "$interface.dhcp"
    fi
    ;;
  bound | renew)
    [ -d /run/network ] || mkdir -p /run/network
    # Each interface has a metric of its own, so that their default routes stand side by side.
    { read -r index <"/sys/class/net/$interface/ifindex"; } 2>/dev/null
    metric=${IF_METRIC:-$((1024 + ${index:-0}))}
    mtu=${IF_MTU:-$mtu}
    wanted=$(settings)
    take_back_all_but "$wanted"
    echo "$wanted" | while read -r kind value; do apply "$kind" "$value"; done
    # udhcpc puts this word in place of a domain that it does not trust.
    [ "$domain" != bad ] || domain=''
    /usr/libexec/network/set-servers "$interface.dhcp" "$metric" "$dns" "${search:-$domain}" "$ntpsrv"
    echo "$wanted" >"$state"
    [ "$1" = renew ] || logger -p daemon.info -t udhcpc "$interface has the address $ip/${mask:-24}"
    ;;
esac

set +f
for hook in "$0".d/*; do
  [ ! -x "$hook" ] || "$hook" "$1"
done
