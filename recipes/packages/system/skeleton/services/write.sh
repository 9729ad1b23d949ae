#!/bin/sh
# Makes a service's script for rcS: its settings, then control.sh. The network and Dropbear come before number 60.
number=$((SERVICE_RANK < 39 ? 60 + SERVICE_RANK : 99))
script=/etc/init.d/S$number$SERVICE_NAME

# It takes the place of its own package's script, which would start the program a second time.
echo "/etc/init.d/S[0-9][0-9]$SERVICE_NAME" >>"$RIVALS"
for own in "$PACKAGE_FILES"/etc/init.d/S[0-9][0-9]"$SERVICE_NAME"; do
  [ ! -e "$own" ] || rm -f "$ROOTFS${own#"$PACKAGE_FILES"}"
done

mkdir -p "$DESTDIR/etc/init.d"
{
  printf '#!/bin/sh\nname=%s user=%s restart=%s\n' "$SERVICE_NAME" "$SERVICE_USER" "$SERVICE_RESTART"
  printf 'action=%s\nset -- %s\n\n' "\$1" "$SERVICE_COMMAND"
  sed '1d; /^# shellcheck/d' "$FILES/control.sh"
} >"$DESTDIR$script"
chmod 0755 "$DESTDIR$script"
