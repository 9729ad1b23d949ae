#!/bin/sh
# follow NAME INDEX: brings an interface up whenever it appears, as one on USB does, and tells its DHCP client of the cable.
# When it has been set down and up, its stated addresses and routes are set again.
name=$1
device=${name%%[:=]*}

look() {
  index='' carrier='' changes=''
  read -r index <"/sys/class/net/$device/ifindex"
  read -r carrier <"/sys/class/net/$device/carrier"
  read -r changes <"/sys/class/net/$device/carrier_changes"
} 2>/dev/null

# An alias such as eth0:1 must not tell the client of eth0 too: a second USR1 makes it drop its lease.
tell_client() {
  read -r pid <"/var/run/udhcpc.${name%%=*}.pid" && read -r program <"/proc/$pid/comm" && [ "$program" = udhcpc ] &&
    kill "-$1" "$pid"
} 2>/dev/null

# The kernel drops the routes and IPv6 addresses of an interface that is set down. So those of ifup's commands that add
# one are run again, with the variables that if-up.d/servers has saved. Those that are still there fail, unseen.
restore_routes() (
  IFACE=${name%%=*}
  stanza=$(grep -s "^$IFACE=" /var/run/ifstate) || exit
  for saved in "/run/network/$IFACE.inet6.variables" "/run/network/$IFACE.inet.variables"; do
    # shellcheck source=/dev/null
    [ ! -f "$saved" ] || . "$saved"
  done
  ifup -n -f "$stanza" | grep -E '^([/a-z]*/)?(ip( +-[46])? +(r|ro|route|a|addr|address)|route( +-A +inet6?)?) +(add|replace) [^;]*$' |
    while read -r command; do sh -c "$command" </dev/null; done
) 2>/dev/null

# The caller says which device it has configured, by its index. None means that the interface is still awaited.
known=$2
awaited=$([ -n "$known" ] || echo yes)
look
seen=$changes
dark=0
while sleep 1; do
  look
  if [ "$index" != "$known" ]; then
    # One that went without ifdown was unplugged. One that was taken down stays down.
    if [ -z "$awaited" ] && grep -qs "^${name%%=*}=" /var/run/ifstate; then
      ifdown "$name"
      awaited=yes
    fi
    if [ -n "$index" ] && [ -n "$awaited" ]; then
      /etc/init.d/S25sysctl start "$device"
      ifup "$name" || logger -p daemon.err -t network "$name has appeared, and ifup fails for it"
      awaited=''
      look
    fi
    known=$index seen=$changes dark=0
  elif [ -z "$carrier" ]; then
    # It has been set down, which says nothing of its cable.
    seen=down
  elif [ "$carrier" = 0 ]; then
    # The lease outlasts a short break, since a change of the MTU makes one. USR2 gives it up.
    dark=$((dark + 1))
    [ "$dark" != 1 ] || restore_routes
    [ "$dark" != 5 ] || tell_client USR2
  elif [ "$changes" != "$seen" ] || [ "$dark" -ge 5 ]; then
    # The cable may now lead to another network. USR1 renews the lease, or asks for one.
    tell_client USR1
    restore_routes
    seen=$changes dark=0
  fi
done
