#!/bin/sh
# Fits the skeleton's files to what the packages and the overlays have brought.
# shellcheck disable=SC2016 # The dollar signs in single quotes are awk's.
cd "$ROOTFS" || exit
# A link may lead anywhere in the container.
[ -d etc ] && [ ! -L etc ] && [ ! -L etc/init.d ] || exit 0
is_file() { [ -f "$1" ] && [ ! -L "$1" ]; }

# rewrite FILE PROGRAM: by awk, keeping the file's owner and mode.
rewrite() {
  gawk "$2" "$1" >/build/rewritten
  cmp -s /build/rewritten "$1" || { echo "/$1 is fitted to this system." && cat /build/rewritten >"$1"; }
}

# make_way SCRIPT NAMES [PROGRAMS]: the skeleton's script goes if another script or a unit has one of these names, or if
# anything else starts one of these programs. Both are extended regular expressions. Two daemons would do the work twice.
make_way() {
  script=etc/init.d/$1
  is_file "$script" && is_file "/build/package-skeleton/$script" && cmp -s "$script" "/build/package-skeleton/$script" || return 0
  find etc/inittab etc/rc.local etc/init.d etc/systemd/system usr/lib/systemd/system -maxdepth 1 -type f ! -path "$script" \
    >/build/starters 2>/dev/null || true
  if grep -Eq "/(S[0-9][0-9])?($2)(\\.service)?\$" /build/starters ||
    { [ -n "${3:-}" ] && xargs -r -d '\n' -a /build/starters cat | grep -aEq "^([^#]*[^#[:alnum:]_.-])?($3)([^[:alnum:]_./-]|\$)"; }; then
    rm "$script"
  fi
}

make_way S10syslog 'syslogd|sysklogd|rsyslogd?|syslog-ng'
make_way S25sysctl sysctl
make_way S48ntpd 'ntpd?|chronyd?|sntp' 'ntpd|chronyd'
make_way S50crond 'crond?|dcron|cronie' crond

# Those scripts know only BusyBox's daemons, which its configuration may leave out.
for script in S48ntpd S50crond; do
  case $(readlink "usr/sbin/${script#S??}") in *busybox) continue ;; esac
  ! cmp -s "etc/init.d/$script" "/build/package-skeleton/etc/init.d/$script" || rm "etc/init.d/$script"
done

# The name in an overlay's /etc/hostname must resolve too. The line is the last of the default /etc/hosts.
if is_file etc/hostname && is_file etc/hosts && grep -q "^::1	localhost ip6-localhost ip6-loopback\$" etc/hosts; then
  NAME=$(gawk '!/^#/ && NF { print $1; exit }' etc/hostname)
  export NAME
  [ -z "$NAME" ] || [ "$(wc -l <etc/hosts)" != 3 ] || rewrite etc/hosts '
    NR == 3 && $1 == "127.0.1.1" && NF == 2 { $0 = $1 "\t" ENVIRON["NAME"] }
    { print }'
fi

# Another system's inittab gets this one's first and last step, in place of its own lines for that work.
if is_file etc/inittab && [ -n "$(find sbin/ -name mount-all)" ] && ! echo /etc/inittab | gawk '$0 !~ ENVIRON["UNCHECKED"] { exit 1 }'; then
  rewrite etc/inittab '
    { lines[NR] = $0 }
    /^[^#]*:sysinit:.*\/mount-all/ { mounts = 1 }
    /^[^#]*:shutdown:.*\/unmount-all/ { unmounts = 1 }
    END {
      simple = "^[^#:]*:[^:]*:%s:[ \t]*([/a-z]*/)?(%s)[ \t]*$"
      system_mount = "mount( [^;&|]*)? /(proc|sys|dev|dev/pts|dev/shm|run|tmp)"
      if (!mounts) print "# The build has added the next line.\n::sysinit:/sbin/mount-all"
      for (i = 1; i <= NR; i++) {
        line = lines[i]
        if (!mounts && line !~ /remount/ && line ~ sprintf(simple, "sysinit", "(mount|swapon) -a|" system_mount)) line = "# " line
        if (!unmounts && line ~ sprintf(simple, "shutdown", "(umount|swapoff)( -[a-z]+)+")) line = "# " line
        print line
      }
      if (!unmounts) print "::shutdown:/sbin/unmount-all"
    }'
fi
