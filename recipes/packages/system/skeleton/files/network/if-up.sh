#!/bin/sh
# ifup and ifdown run this for each interface. It applies the options "dns-nameservers" and "dns-search".
servers=${IF_DNS_NAMESERVERS:-$IF_DNS_NAMESERVER}
domains=${IF_DNS_SEARCH:-$IF_DNS_DOMAIN}
if [ "$MODE" = stop ]; then
  [ -z "$servers$domains" ] || /usr/libexec/network/set-servers "$IFACE.$ADDRFAM"
  exit 0
fi
# See restore_routes in /usr/libexec/network/follow.
[ ! -d /run/network ] || (umask 077 && export -p >"/run/network/$IFACE.$ADDRFAM.variables")
[ -z "$servers$domains" ] || /usr/libexec/network/set-servers "$IFACE.$ADDRFAM" "${IF_METRIC:-0}" "$servers" "$domains" ''

# A DHCP client that was started in the background gets two seconds, if there is a link to wait on.
case $IF_UDHCPC_OPTS in *'&') { read -r carrier <"/sys/class/net/$IFACE/carrier"; } 2>/dev/null ;; esac
[ "${carrier:-0}" = 0 ] || for pause in 0.2 0.1 0.1 0.1 0.2 0.3 0.5 0.5; do
  [ ! -f "/run/network/$IFACE.lease" ] || break
  sleep "$pause"
done
exit 0
