#!/bin/sh
# Refuses a file of settings, from an overlay or the post-build script, that would not do on the device what it says.
# shellcheck disable=SC2016,SC2094 # The dollar signs in single quotes are awk's. The list of files is only read.
cd "$ROOTFS" || exit
status=0

# refuse TEXT [LINE]
refuse() {
  echo "error: $path${2:+:$(($2 - added))}: $1 If the file is right as it is, add \"unchecked: [$quoted]\" under \"rootfs\"." >&2
  status=1
}

# refuse_lines AWK: the program prints a line's number and its fault.
refuse_lines() {
  is_file "$path" || return 0
  gawk "$1" ".$path" >/build/faults
  while read -r line fault; do refuse "$fault" "$line"; done </build/faults
}

unread() {
  refuse "$1 ${2:+$2 }To leave it out, add \"remove: [$quoted]\" under \"rootfs\"."
}

is_file() { [ -f ".$1" ] && [ ! -L ".$1" ]; }
exists() { [ -e ".$1" ] || [ -L ".$1" ]; }
# is_named WORD: whether a script, a unit, a setting or a program may make use of it. Programs of that name do not count.
is_named() {
  for top in ./etc .; do
    ! LD_PRELOAD='' grep -rlFw --devices=skip --exclude=busybox --exclude='systemd*' --exclude='*.so*' --exclude="$1" \
      -e "$1" "$top" | grep -qvxF ".$path" || return 0
  done
  return 1
}

# storage_setting NAME: prints one of those that images/scripts/rootfs/mounts.sh has written.
storage_setting() {
  ! is_file /usr/lib/storage/settings || sed -n "s/^$1=//p" usr/lib/storage/settings | tr -d "'"
}

needs_daemon() {
  is_named "$1" || unread "only $1 reads this file, and nothing starts it." "${2:-Add \"services: { $1: $1 -f \}\" to the package busybox.}"
}

needs_ending() {
  case ${path##*/} in
    *.* | README*) ;;
    *) is_named "$path" || unread "only files named *$1 are read in this folder." "Rename it to ${path##*/}$1." ;;
  esac
}

# Another system's settings for one program, such as /etc/conf.d/dropbear.
check_foreign_setting() {
  folder=${path#/etc/} folder=/etc/${folder%%/*} name=/etc/default/${path##*/}
  if is_named "$path"; then
    return
  elif is_named "$name"; then
    unread 'nothing reads this file.' "Put its settings in $name."
  elif ! is_named "$folder" && ! { [ "$folder" = /etc/config ] && is_named uci; }; then
    unread "nothing reads what is in $folder." 'Put its settings in the manifest, or in the command of a service.'
  fi
}

# A script that makes the root writable only for a while, or under a condition, means it.
check_remount() {
  [ "$(storage_setting read_only_root)" = true ] || return 0
  refuse_lines '
    { sub(/#.*/, ""); sub(/^[^:]*:[^:]*:(sysinit|wait|once):[ \t]*/, ""); $0 = $0 " " }
    !/remount/ || !/[ \t]\/[ \t;]/ { next }
    /[ \t,](ro|-r)[ \t,]/ { line = 0; next }
    /^([\/a-z]*\/)?mount[ \t]/ && /([ \t,]|-o)(rw|-w)[ \t,]/ { line = NR }
    END {
      if (line) print line, "it makes the read-only root writable, with no check. Delete the line, or else remove \"ro\" from " \
        "the root\047s \"mount-options\", its line in /etc/fstab and the kernel\047s command line."
    }'
}

# "persist" makes a folder of a path that the image lacks, and that would be in the way of these files.
check_kept_paths() {
  for kept in $(storage_setting persist); do
    case $kept in
      /var/log/messages | */crontabs/* | /var/lib/dbus/machine-id | /etc/dropbear/*_key | /var/lib/ssh/*_key)
        [ -d ".$kept" ] || continue
        echo "error: \"persist\" cannot keep $kept: it is a file that the device makes. Name its folder, ${kept%/*}." >&2
        status=1
        ;;
    esac
  done
}

check_inittab() {
  is_file "$path" || return 0
  # Lines are counted as in the user's file. See finish.sh.
  ! grep -q '^# The build has added' ".$path" || added=2
  refuse_lines '
    BEGIN { FS = ":" }
    { sub(/#.*/, "") }
    !/[^ \t]/ { next }
    $3 !~ /^(sysinit|wait|once|respawn|askfirst|ctrlaltdel|shutdown|restart)$/ {
      print NR, "the init of BusyBox has no action \"" $3 "\". Write lines such as \"::respawn:/usr/bin/app\"."; next
    }
    $1 != "" && $1 !~ /tty|console|null|kmsg|hvc|xvc|serial|\// {
      print NR, "the init of BusyBox takes \"" $1 "\" for the name of a terminal. Start the line with \"::" $3 ":\"."
    }'
  gawk -F : '{ sub(/#.*/, "") } match($4, /^[ \t]*-?(\/(usr\/)?s?bin\/[^ \t;&|]+)/, found) { print NR, found[1] }' ".$path" >/build/programs
  while read -r line program; do
    exists "$program" || refuse "it runs $program, which is not in the image. Add its package, or delete the line." "$line"
  done </build/programs
}

# Whether inittab, or a script that it names, runs the start scripts. The skeleton's own may be left unused.
check_start() {
  is_file /etc/inittab || return 0
  for script in etc/init.d/S[0-9][0-9]*; do
    if [ -f "$script" ] && [ ! -e "/build/package-skeleton/$script" ]; then break; fi
    script=''
  done
  [ -n "$script" ] || return 0
  for file in /etc/inittab $(sed 's/#.*//' etc/inittab | grep -o '/[[:alnum:]_./-]*'); do
    ! is_file "$file" || ! grep -aEq '^([^#]*[ /"])?(S[*?[0-9]|run-parts|init\.d/\*)' ".$file" || return 0
  done
  refuse "nothing runs the start scripts, such as /$script. Keep the system's rcS, and \"::sysinit:/etc/init.d/rcS\" in inittab."
}

check_interfaces() {
  is_named ifup || {
    unread 'only ifup reads this file, and nothing runs it.' \
      'Write "network" under "rootfs", or under systemd put files in /etc/systemd/network.'
    return
  }
  HOOKS=$(find etc/network/if-*.d -type f -exec cat {} + 2>/dev/null | grep -ao 'IF_[A-Z0-9_]*' | sort -u) || true
  export HOOKS
  # Another ifup knows more than BusyBox's.
  case $(readlink sbin/ifup) in *busybox) ;; *) return 0 ;; esac
  refuse_lines '
    function end_stanza() {
      if (address && !netmask) print address, "the ifup of BusyBox needs the address without a prefix, and a line \"netmask\"."
      if (is_static && !address) print is_static, "a static interface needs a line \"address\". Add one, or write \"manual\"."
      address = netmask = 0
    }
    function dotted(bits,  mask) {
      mask = 2 ^ 32 - 2 ^ (32 - bits)
      return int(mask / 2 ^ 24) "." int(mask / 2 ^ 16) % 256 "." int(mask / 256) % 256 "." mask % 256
    }
    function check_netmask(mask,  bits) {
      if (family == "inet6") {
        if (mask !~ /^[0-9]+$/ || mask + 0 > 128) print NR, "an IPv6 netmask is a number of bits. Write one such as \"netmask 64\"."
        return
      }
      for (bits = 1; bits <= 32; bits++) if (mask == dotted(bits) || mask ~ /^0x/) return
      bits = mask ~ /^\/?([1-9]|[12][0-9]|3[0-2])$/ ? gensub("/", "", 1, mask) : 0
      print NR, "the ifup of BusyBox cannot use this netmask. Write " (bits ? "" : "one such as ") "\"netmask " dotted(bits ? bits : 24) "\"."
    }
    function is_missing(file) { ENVIRON["FILE"] = file; return system("test -e \".$FILE\" || test -L \".$FILE\"") }
    /^[ \t]*(#|$)/ { next }
    continued { continued = /\\$/; next }
    { continued = /\\$/ }
    $1 ~ /^(iface|auto|mapping|source|allow-)/ { end_stanza(); is_static = $1 == "iface" && $4 == "static" ? NR : 0; family = $3 }
    $1 ~ /^allow-/ { print NR, "the ifup of BusyBox has no \"" $1 "\". Write \"auto " $2 "\", which also waits for the interface." }
    $1 == "source" && $2 ~ /[*?]/ {
      sub(/\/[^\/]*$/, "", $2); print NR, "the ifup of BusyBox takes no pattern. Write \"source-directory " $2 "\", or delete the line."
    }
    $1 == "iface" && NF != 4 { print NR, "write \"iface NAME FAMILY METHOD\", with no comment after it." }
    $1 == "iface" && $3 == "inet6" && $4 ~ /^(auto|dhcp)$/ {
      print NR, "the ifup of BusyBox has no \"inet6 " $4 "\". Write \"inet6 manual\": the kernel takes addresses from routers by itself."
    }
    is_static && $1 == "address" { address = NR }
    is_static && $1 == "netmask" { netmask = NR; sub(/\r$/, ""); check_netmask($2) }
    $1 ~ /^(bridge|bond|vlan|wpa|wireless)[-_]/ {
      name = toupper($1); sub(/[-_].*/, "", name); name = "IF_" name
      if (!index(ENVIRON["HOOKS"], name)) print NR, "no script in /etc/network applies \"" $1 "\". Run its commands in \"pre-up\" lines."
    }
    $1 ~ /^(pre-|post-)?up$/ && $2 ~ /^\/etc\/[[:alnum:]_.\/-]+$/ && !/\|\|/ {
      if (is_missing($2)) print NR, $2 " is not in the image, so the interface would stay down. Add it, or delete the line."
    }
    END { end_stanza() }'
}

check_crontab() {
  name=${path##*/}
  if ! is_named crond; then
    unread 'only crond reads this file, and nothing starts it.' "Turn CROND on in BusyBox's configuration."
  elif ! is_file "$path" || ! exists /etc/init.d/S50crond; then
    return 0
  elif [ "$name" != cron.update ] && ! cut -d : -f 1 etc/passwd | grep -qxF -e "$name"; then
    unread "crond reads only tables that have a user's name." 'Rename it, such as to "root".'
  elif [ "$(stat -c %u ".$path")" != 0 ]; then
    refuse 'crond skips a table that does not belong to root. Remove its "owner" from "permissions".'
  elif [ "${tables:=${path%/*}}" != "${path%/*}" ]; then
    unread "crond reads one folder, and $tables has tables too." 'Move them all to /var/spool/cron/crontabs.'
  fi
}

check_modules() {
  [ -n "$(find lib/modules/ -maxdepth 2 -name modules.builtin 2>/dev/null)" ] || return 0
  {
    find lib/modules/ -name '*.ko*'
    find lib/modules/ etc/modprobe.d -maxdepth 2 -type f \( -name 'modules.[ab]*' -o -name '*.conf' \) -exec cat {} +
  } 2>/dev/null | tr '\0=/ \t' '\n' | sed 's/\.ko.*//; y/-/_/' >/build/modules
  refuse_lines '
    BEGIN { while ((getline name <"/build/modules") > 0) known[name] }
    /^[ \t]*([#;]|$)/ { next }
    { name = $1; gsub(/-/, "_", name) }
    name !~ /:/ && !(name in known) { print NR, "the kernel has no module " $1 ". Set its symbol under \"kernel: { config: … }\", or delete the line." }'
}

check_kept_paths
grep -E '^/(etc|var/spool/cron)/' "$OWN_FILES" >/build/settings || true
while IFS= read -r path <&3; do
  case $path in *[!A-Za-z0-9_./-]*) quoted="'$(printf %s "$path" | sed "s/'/''/g")'" ;; *) quoted=$path ;; esac
  added=0
  case $path in
    /etc/inittab | /etc/init.d/rcS)
      if exists /usr/lib/systemd/systemd; then
        unread 'systemd does not read this file.' 'Declare what it starts under "services".'
      elif [ "$path" = /etc/inittab ]; then
        case $(readlink sbin/init) in *busybox) check_inittab && check_remount && check_start ;; esac
      else
        check_remount
        grep -qx /etc/inittab /build/settings || check_start
      fi
      ;;
    /etc/init.d/S*.bak | /etc/init.d/S*.orig | /etc/init.d/S*.old | /etc/init.d/S*.rej | /etc/init.d/S*.disabled)
      unread 'it would run at the start, as does every name that begins with S.'
      ;;
    /etc/init.d/S[0-9][0-9]*) check_remount ;;
    /etc/conf.d/* | /etc/config/* | /etc/sysconfig/*) check_foreign_setting ;;
    /etc/rc.conf) is_named rc.conf || unread 'only OpenRC reads this file.' ;;
    /etc/rc.local) is_named rc.local || unread 'nothing runs this file.' 'Declare a service, or move it to /etc/init.d/S99local, which is run with "start" and with "stop".' ;;
    /etc/rc.d/S* | /etc/rc[2-5S].d/S* | /etc/runlevels/* | /etc/local.d/*.start | /etc/local.d/*.stop | /etc/uci-defaults/* | /etc/hotplug.d/*)
      folder=${path#/etc/} folder=${folder%%/*}
      is_named "/etc/$folder" || unread "nothing runs what is in /etc/$folder." 'Declare a service, or add a script /etc/init.d/SNNname.'
      ;;
    /etc/systemd/system/*.wants/*.service)
      name=${path##*/} name=${name%.service}
      exists /usr/lib/systemd/system || [ -n "$(find etc/init.d -name "S[0-9][0-9]$name")" ] ||
        unread 'only systemd would start this unit.' 'Declare a service, or write "init: systemd".'
      ;;
    /etc/network/interfaces | /etc/network/interfaces.d/*) check_interfaces ;;
    /var/spool/cron/crontabs/* | /etc/crontabs/* | /etc/cron/crontabs/*) check_crontab ;;
    /etc/crontab | /etc/cron.*/* | /etc/periodic/*/*)
      case $path in /etc/crontab) name=$path ;; *) name=${path%/*} ;; esac
      is_named "$name" || unread "the crond of BusyBox does not read $name." 'Put its lines, or a line with run-parts, in /var/spool/cron/crontabs/root.'
      ;;
    /etc/syslog.conf)
      needs_daemon syslogd 'Under systemd, set the journal in /etc/systemd/journald.conf.d.'
      case $(readlink sbin/syslogd) in
        *busybox) refuse_lines '{ sub(/#.*/, "") } NF && (NF != 2 || $2 !~ /^\//) {
          print NR, "the syslogd of BusyBox takes only a selector and a file. For a remote log, write SYSLOGD_ARGS=\"-R HOST\" in /etc/default/syslogd." }' ;;
      esac
      ;;
    /etc/ntp.conf)
      if exists /etc/init.d/S48ntpd || exists /usr/lib/systemd/timesyncd.conf.d/20-ntp.conf; then
        refuse_lines '$1 ~ /^(server|pool)$/ && /^[^#]*[ \t](key|nts)([ \t]|$)/ { print NR, "the server would not be authenticated. Add the package ntpsec." }'
      else
        needs_daemon ntpd 'Add the package ntpsec. The package chrony reads /etc/chrony.conf.'
      fi
      ;;
    /etc/modules | /etc/modules-load.d/*.conf) check_modules ;;
    /etc/modules-load.d/* | /etc/sysctl.d/* | /etc/modprobe.d/*) needs_ending .conf ;;
    /etc/profile.d/*) grep -qx /etc/profile /build/settings || needs_ending .sh ;;
    /etc/mdev.conf) needs_daemon mdev 'Write "device-manager: mdev" under "rootfs".' ;;
    /etc/udev/rules.d/*.rules) is_named udevd || exists /usr/lib/systemd/systemd || unread 'only udev reads this file.' 'Write "device-manager: udev" under "rootfs".' ;;
    /etc/inetd.conf | /etc/udhcpd.conf | /etc/httpd.conf | /etc/acpid.conf) name=${path##*/} && needs_daemon "${name%.conf}" ;;
    /etc/acpi.map | /etc/acpi/*) needs_daemon acpid ;;
    /etc/dnsd.conf) needs_daemon dnsd 'Add "services: { dnsd: dnsd }" to the package busybox.' ;;
    /etc/ifplugd/*) needs_daemon ifplugd 'Add "services: { ifplugd: ifplugd -n }" to the package busybox.' ;;
    /etc/mactab) needs_daemon nameif 'Run it in a start script before S40network.' ;;
    /etc/busybox.conf) [ -u bin/busybox ] || unread 'it grants nothing unless BusyBox is setuid.' "Write \"/bin/busybox: { mode: '4755' }\" under \"permissions\"." ;;
    /etc/ld.so.conf | /etc/ld.so.conf.d/*.conf)
      exists /etc/ld.so.cache || is_named ldconfig ||
        unread 'only ldconfig reads this file, and nothing runs it.' 'Put the libraries in /usr/lib, or link the programs with -rpath.'
      ;;
    /etc/TZ | /etc/timezone)
      if [ "$path" = /etc/TZ ] && [ -e "$SYSROOT/usr/include/bits/uClibc_config.h" ]; then continue; fi
      exists /etc/localtime || grep -Eqsx '(Etc/)?(UTC|GMT)0?' ".$path" || is_named "$path" ||
        unread 'this C library does not read it.' 'Write "timezone" under "rootfs", such as "timezone: Europe/Paris".'
      ;;
    /etc/localtime)
      zone=$(readlink ".$path") || continue
      case $zone in
        */UTC) ;;
        */usr/share/zoneinfo/*) exists "/usr/${zone#*/usr/}" || refuse "it leads to a zone that is not in the image. Delete it, and write \"timezone: ${zone#*/zoneinfo/}\" under \"rootfs\"." ;;
      esac
      ;;
  esac
done 3</build/settings
exit "$status"
