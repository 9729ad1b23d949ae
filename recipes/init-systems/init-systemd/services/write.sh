#!/bin/sh
# Makes a service's unit. The init system's last step enables it.
unit_of() { printf '%s.service' "$1" | sed 's/+/\\x2b/g'; }

after=network.target
for name in $SERVICE_AFTER; do after="$after $(unit_of "$name")"; done
eval "set -- $SERVICE_COMMAND"
program=$1
shift
# A service starts in /, and systemd takes no relative path.
case $program in [!/]*/*) program=/$program ;; esac

# The unit hides any other of its name.
for folder in /etc /usr/local/lib /usr/lib; do echo "$folder/systemd/system/$SERVICE_NAME.service"; done >>"$RIVALS"

mkdir -p "$DESTDIR/etc/systemd/system"
# The colon keeps systemd from expanding variables. The other signs that it reads are escaped.
cat >"$DESTDIR/etc/systemd/system/$(unit_of "$SERVICE_NAME")" <<END
[Unit]
Description=$SERVICE_NAME
After=$after
StartLimitIntervalSec=0

[Service]
ExecStart=$(perl -e 'print join " ", map { s/([\x00-\x1f\x7f"\\])/sprintf "\\x%02x", ord $1/ge; s/%/%%/g; qq("$_") } @ARGV' \
  -- ":$program" "$@")
User=$SERVICE_USER
SyslogIdentifier=$SERVICE_NAME
Restart=$SERVICE_RESTART
RestartSec=1
TimeoutStopSec=10

[Install]
WantedBy=multi-user.target
END
