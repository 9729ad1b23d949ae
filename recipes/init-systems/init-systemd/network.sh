#!/bin/sh
# networkd takes the first file that fits, so an overlay's comes after a stated network and before the default one.
if [ "$INTERFACE_STATED" = true ]; then number=00; else number=99; fi
mkdir -p "$DESTDIR/etc/systemd/network"
{
  printf '[Match]\nName=%s\n\n[Network]\n' "$INTERFACE_NAME"
  if [ -z "$INTERFACE_ADDRESS" ]; then
    # The machine id of a read-only root is new at each start, and the address should not be.
    printf 'DHCP=ipv4\n\n[DHCPv4]\nClientIdentifier=mac\nUseHostname=no\nUseDomains=yes\nUseMTU=yes\n'
    echo "RouteMetric=$INTERFACE_METRIC"
  else
    printf 'Address=%s\nConfigureWithoutCarrier=yes\n' "$INTERFACE_ADDRESS"
    for server in $INTERFACE_DNS; do echo "DNS=$server"; done
    [ -z "$INTERFACE_GATEWAY" ] ||
      printf '\n[Route]\nGateway=%s\nGatewayOnLink=yes\nMetric=%s\n' "$INTERFACE_GATEWAY" "$INTERFACE_METRIC"
  fi
} >"$DESTDIR/etc/systemd/network/$number-$INTERFACE_NAME.network"
