#!/bin/sh
passphrase=/var/lib/hostapd/passphrase
if grep -qx "wpa_psk_file=$passphrase" /etc/hostapd.conf && [ ! -s "$passphrase" ]; then
  mkdir -p "${passphrase%/*}"
  (umask 077 && echo "00:00:00:00:00:00 $(head -c 12 /dev/urandom | base64)" >"$passphrase")
fi

# A radio on USB or SDIO may come late, or be plugged in later.
interface=$(sed -n 's/^interface=//p' /etc/hostapd.conf)
[ -e "/sys/class/net/$interface" ] || echo "waiting for $interface"
until [ -e "/sys/class/net/$interface" ]; do sleep 1; done
exec hostapd /etc/hostapd.conf
