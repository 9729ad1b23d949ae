#!/bin/sh
# What BusyBox's init needs.
cd "$DESTDIR" || exit
mkdir -p etc/init.d etc/network/if-pre-up.d etc/network/if-up.d etc/network/if-down.d etc/network/if-post-down.d
install -m 0644 "$FILES/inittab" etc
for script in "$FILES"/init.d/*.sh; do
  install "$script" "etc/init.d/$(basename "$script" .sh)"
done
install "$FILES/console-login.sh" sbin/console-login
install -D "$FILES/settings-in.sh" usr/libexec/settings-in
install -D "$FILES/network/lease.sh" usr/share/udhcpc/default.script
install "$FILES/network/options.sh" usr/share/udhcpc/options
for name in follow set-servers; do install -D "$FILES/network/$name.sh" "usr/libexec/network/$name"; done
install "$FILES/network/if-up.sh" etc/network/if-up.d/servers
ln -s ../if-up.d/servers etc/network/if-down.d
ln -s ../run/resolv.conf etc/resolv.conf
