#!/bin/sh
# $PARTITIONS has NAME=NUMBER for each partition that an update uses.
cd "$DESTDIR" || exit
install -D "$FILES/keep-slot.sh" sbin/keep-slot
install -D "$FILES/S04slots.sh" etc/init.d/S04slots
install -D "$FILES/before-install.sh" usr/lib/slots/before-install
install "$FILES/choice.sh" usr/lib/slots/choice
install "$FILES/up-rcS.sh" usr/lib/slots/wait-until-up
install -m 0644 "$FILES/functions.sh" usr/lib/slots/functions.sh
printf "partitions='%s' timeout=%s tries=%s\n" "$PARTITIONS" "$TIMEOUT" "$TRIES" >usr/lib/slots/settings
printf '%s\n' "$HEALTH" >usr/lib/slots/health
# BusyBox's shell takes some of bash's syntax, so only what bash cannot read is surely wrong.
if ! bash -n usr/lib/slots/health; then
  echo 'error: the "health" of "update" is not valid shell, so every device would roll this release back. Mend it.' >&2
  exit 1
fi
install -d -m 0700 var/lib/rauc var/lib/rauc/status

printf '/dev/slots/state %s 0x4000\n' 0x0 0x80000 >etc/fw_env.config

# Not in /etc, which "persist" may keep: a device would then trust its first certificates for ever.
mkdir usr/lib/rauc
printf '%s\n' "$CERTIFICATES" >usr/lib/rauc/keyring.pem
sha256sum usr/lib/rauc/keyring.pem >usr/lib/slots/keyring.sha256
cat >usr/lib/rauc/system.conf <<END
[system]
compatible=$COMPATIBLE
bootloader=custom
bundle-formats=verity
data-directory=/var/lib/rauc/status
mountprefix=/run/rauc

[keyring]
path=keyring.pem
use-bundle-signing-time=true
allow-partial-chain=true
check-purpose=any

[handlers]
bootloader-custom-backend=/usr/lib/slots/choice
pre-install=/usr/lib/slots/before-install
END
for each in 0:a:A 1:b:B; do
  index=${each%%:*} letter=$(echo "$each" | cut -d: -f2)
  cat >>usr/lib/rauc/system.conf <<END

[slot.rootfs.$index]
device=/dev/slots/root-$letter
type=raw
bootname=${each##*:}

[slot.kernel.$index]
device=/dev/slots/kernel-$letter
type=raw
parent=rootfs.$index
END
done
