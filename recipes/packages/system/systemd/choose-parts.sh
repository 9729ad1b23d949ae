#!/bin/sh
# Writes the options that systemd and its udev share. Every part that $PARTS does not name is off.
known='analyze backlight binfmt coredump create-log-dirs efi environment-d firstboot gshadow hibernate hostnamed hwdb
  idn ima initrd ipe kernel-install ldconfig localed logind machined mountfsd networkd nscd nsresourced
  nss-myhostname nss-systemd oomd portabled pstore quotacheck randomseed resolve rfkill smack storagetm sysext
  sysusers timedated timesyncd tmpfiles tpm translations userdb utmp vconsole xdg-autostart'
for part in $PARTS; do
  echo "$known" | tr ' ' '\n' | grep -qxF -e "$part" && continue
  echo "error: systemd has no part \"$part\". Correct the option \"more\". The parts are: $known" >&2
  exit 1
done

{
  cat <<END
[built-in options]
auto_features = 'disabled'
sysconfdir = '/etc'
localstatedir = '/var'

[project options]
mode = 'release'
blkid = 'enabled'
kmod = 'enabled'
tests = 'false'
sysupdated = 'disabled'
split-bin = 'true'
nobody-group = 'nogroup'
default-user-shell = '/bin/sh'
default-locale = 'C.UTF-8'
default-dnssec = 'no'
default-dns-over-tls = 'no'
END
  # Otherwise the build would look for them in the container.
  for path in sbin/kexec bin/kmod bin/loadkeys bin/mount sbin/nologin sbin/quotacheck sbin/quotaon bin/setfont \
    sbin/sulogin bin/umount; do
    echo "${path#*/}-path = '/usr/$path'"
  done
  for option in bashcompletiondir pamconfdir rpmmacrosdir shellprofiledir sshconfdir sshdconfdir sshdprivsepdir \
    xinitrcdir zshcompletiondir; do
    echo "$option = 'no'"
  done
  for option in rc-local sysvinit-path sysvrcnd-path; do echo "$option = ''"; done
  for part in $known; do
    case " $PARTS " in *" $part "*) echo "$part = true" ;; *) echo "$part = false" ;; esac
  done
} >/build/parts.ini
