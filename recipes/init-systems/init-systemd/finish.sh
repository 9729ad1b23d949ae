#!/bin/sh
# Gives start scripts their units, and enables every unit that no preset turns off.
cd "$ROOTFS" || exit
units=etc/systemd/system
mkdir -p "$units"

earlier=''
for script in etc/init.d/S[0-9][0-9]?*; do
  [ -f "$script" ] || continue
  unit=$(systemd-escape -- "${script#etc/init.d/S??}" | sed 's/\\x2d/-/g').service
  # A product that has both means the unit to be used.
  if [ -e "$units/$unit" ] || [ -L "$units/$unit" ] || [ -e "usr/lib/systemd/system/$unit" ]; then continue; fi
  path=$(printf '/%s' "$script" | perl -pe 's/([^\w\/.+-])/sprintf "\\x%02x", ord $1/ge')
  # A script may have lost its execute bit on the way into an overlay.
  [ -n "$(find "$script" -perm /111)" ] || path="/bin/sh $path"
  case $script in */S[0-3]*) order=Before ;; *) order=After ;; esac
  cat >"$units/$unit" <<END
[Unit]
Description=${unit%.service}
After=$earlier
$order=network.target

[Service]
Type=oneshot
RemainAfterExit=yes
ExecStart=:$path start
ExecStop=-:$path stop

[Install]
WantedBy=multi-user.target
END
  earlier=$unit
done

# Three files that systemd does not read become settings that it does.
if [ -f etc/modules ] && [ ! -L etc/modules ] && [ ! -e etc/modules-load.d/modules.conf ]; then
  mkdir -p etc/modules-load.d usr/lib/modprobe.d
  awk '{ sub(/#.*/, "") } NF { print $1 } NF > 1 { print "options " $0 >"usr/lib/modprobe.d/etc-modules.conf" }' \
    etc/modules >etc/modules-load.d/modules.conf
fi
# The post-build script may still add this one.
mkdir -p usr/lib/sysctl.d
ln -sf ../../../etc/sysctl.conf usr/lib/sysctl.d/zz-sysctl.conf
if [ -f etc/ntp.conf ] && [ ! -L etc/ntp.conf ] && [ ! -e "$units/chronyd.service" ] && [ ! -e "$units/ntpd.service" ]; then
  mkdir -p usr/lib/systemd/timesyncd.conf.d
  awk 'BEGIN { print "[Time]" } { sub(/\r$/, "") } $1 ~ /^(server|pool)$/ && $2 !~ /^127\.127\./ { print "NTP=" $2 }' \
    etc/ntp.conf >usr/lib/systemd/timesyncd.conf.d/20-ntp.conf
fi

# One that a package has put files in stays a folder, and is copied to /run at the start.
for pair in run:../run lock:../run/lock; do
  if [ ! -L "var/${pair%:*}" ] && rmdir "var/${pair%:*}" 2>/dev/null; then ln -s "${pair#*:}" "var/${pair%:*}"; fi
done

case $(readlink usr/sbin/init) in */systemd) ln -sf ../lib/storage/init usr/sbin/init ;; esac

# systemd's own daemons make way for a service that does their work.
if [ -e "$units/chronyd.service" ] || [ -e "$units/ntpd.service" ]; then
  mkdir -p usr/lib/systemd/system-preset
  echo 'disable systemd-timesyncd.service' >usr/lib/systemd/system-preset/80-other-clock.preset
fi
if [ -e "$units/dnsmasq.service" ]; then
  mkdir -p usr/lib/systemd/resolved.conf.d
  printf '[Resolve]\nDNSStubListener=no\n' >usr/lib/systemd/resolved.conf.d/10-other-server.conf
fi

systemctl --root="$ROOTFS" --preset-mode=enable-only preset-all
