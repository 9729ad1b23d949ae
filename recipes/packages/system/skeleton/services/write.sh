#!/bin/sh
# Makes a service's script for rcS: its settings, then control.sh. The network and Dropbear come before number 60.
number=$((SERVICE_RANK < 39 ? 60 + SERVICE_RANK : 99))
script=/etc/init.d/S$number$SERVICE_NAME

for other in "$ROOTFS"/etc/init.d/S[0-9][0-9]"$SERVICE_NAME"; do
  [ -e "$other" ] || continue
  rm "$other"
  echo "the service $SERVICE_NAME takes the place of a package's ${other#"$ROOTFS"}. To keep both, rename the service." \
    "Otherwise list the file under \"rootfs: { remove: … }\" in that package." >>"$WARNINGS"
done

mkdir -p "$DESTDIR/etc/init.d"
{
  printf '#!/bin/sh\nname=%s user=%s restart=%s\n' "$SERVICE_NAME" "$SERVICE_USER" "$SERVICE_RESTART"
  printf 'action=%s\nset -- %s\n\n' "\$1" "$SERVICE_COMMAND"
  sed '1d; /^# shellcheck/d' "$FILES/control.sh"
} >"$DESTDIR$script"
chmod 0755 "$DESTDIR$script"
