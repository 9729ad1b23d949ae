// The standard files of /etc, an ordinary user's commands, and an overlay that was made for another system.
import { initSystems, testOnBed } from './bed.js';

// The password is "sesame".
const password = '$6$saltsalt$g3uPFdehVnKoLXdidvSAg1zlVgYomPr0X/xgdXSBn2LuxZUOGgYW4IULZkguZ77fzYteIur49AGHmF9iek6Sf1';

const lookUp = `#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
int main(void) { printf("%d %d\\n", getprotobyname("icmp")->p_proto, ntohs(getservbyname("ntp", "udp")->s_port)); }
`;
const keys = {
  packages: {
    'look-up': {
      source: './look-up',
      script: 'mkdir -p "$DESTDIR/usr/bin" && $CC $CFLAGS $LDFLAGS -o "$DESTDIR/usr/bin/look-up" main.c',
    },
  },
  rootfs: { overlays: './overlay', users: { root: { password }, admin: { groups: ['wheel'], password }, app: {} } },
};
const files = {
  'look-up/main.c': lookUp,
  'overlay/etc/hostname': 'kettle\n',
  'overlay/etc/sysctl.conf': '; the last word\nvm.swappiness = 11\n',
  'overlay/etc/sysctl.d/10-first.conf': 'vm.swappiness=22\nkernel/domainname = a b\n-no.such.key = 1\n',
  'overlay/etc/sysctl.d/90-later.conf': 'net.ipv4.conf.*.arp_ignore = 2\r',
  'overlay/etc/profile.d/trial.sh': 'export TRIAL=read\n',
  'overlay/etc/crontabs/app': '@reboot id -un >/tmp/cron\n',
  'overlay/etc/ntp.conf': 'driftfile /var/drift\npool 127.0.0.9 iburst\n',
};

const as = (user: string, script: string): string => `su ${user} -c '${script}'`;
const scripts = {
  'protocols and services are known by name': 'look-up | grep -x "1 123"',
  "the overlay's host name is set, and resolves": 'hostname | grep -x kettle; ping -c 1 kettle',
  'sysctl.d is read in order, and sysctl.conf last': `cd /proc/sys
    grep -x 11 vm/swappiness; grep -x 'a b' kernel/domainname; grep -x 2 net/ipv4/conf/eth0/arp_ignore; grep -x 1 fs/protected_symlinks`,
  'profile.d is read': 'test "$TRIAL" = read',
  "a user's crontab runs": 'soon grep -x app /tmp/cron',
  'the server of ntp.conf is asked': `nc -u -l -s 127.0.0.9 -p 123 >/tmp/asked &
    systemctl restart systemd-timesyncd || /etc/init.d/S48ntpd restart
    soon test -s /tmp/asked`,
  'a user can ping': as('app', 'ping -c 1 127.0.0.1'),
  'a user can have a crontab, and not change that of another': `
    ${as('admin', 'echo "0 0 1 1 \\* true" | crontab - && crontab -l')} | grep true
    if ${as('admin', 'crontab -u app -r')}; then exit 1; fi`,
  "su takes root's password, and no other": `
    ${as('app', 'echo sesame | su -c "id -u"')} | grep -x 0
    if ${as('app', 'echo wrong | su -c true')}; then exit 1; fi`,
  "passwd changes the user's own password, and no other": `
    before=$(grep ^admin: /etc/shadow)
    ${as('admin', 'printf "%s\\n" sesame Tr0ub-4dor Tr0ub-4dor | passwd')}
    test "$(grep '^admin:.6.' /etc/shadow)" != "$before"
    if ${as('admin', 'printf "%s\\n" sesame Tr0ub-4dor Tr0ub-4dor | passwd root')}; then exit 1; fi`,
  'no other command gets the privilege, or loses its environment': `
    ln -s /bin/busybox-suid /tmp/cat
    for command in /tmp/cat 'busybox-suid cat' 'busybox cat'; do if su app -c "$command /etc/shadow"; then exit 1; fi; done
    ${as('app', 'TMPDIR=/kept sh -c "echo \\$TMPDIR"')} | grep -x /kept`,
  'where root has no password, su is for the group wheel': `
    passwd -d root
    ${as('admin', 'su -c "id -u"')} | grep -x 0
    ${as('app', 'su -c "id -u"')} 2>&1 | grep 'only the group wheel'`,
};

describe.each(initSystems)('under %s', (init) => testOnBed(init, keys, files, scripts));

describe("with another system's inittab, rcS and interfaces", () => {
  const foreign = {
    'overlay/etc/inittab': [
      '::sysinit:/bin/mount -t proc proc /proc',
      '::sysinit:/bin/mount -t tmpfs tmpfs /run',
      '::sysinit:/bin/mount -a',
      '::sysinit:/etc/init.d/rcS',
      '::respawn:/sbin/console-login',
      '::shutdown:/bin/umount -a -r\n',
    ].join('\n'),
    'overlay/etc/init.d/rcS': '#!/bin/sh\nfor step in /etc/init.d/S??*; do "$step" start; done\n',
    'overlay/etc/init.d/S70count': '#!/bin/sh\necho >>/tmp/count\n',
    'overlay/etc/init.d/S70count~': '#!/bin/sh\necho >>/tmp/count\n',
    'overlay/etc/fstab': 'tmpfs /mnt tmpfs defaults 0 0\n',
    'overlay/etc/network/interfaces':
      'auto eth0\niface eth0 inet dhcp\n  dns-search own.test\n\nauto eth0:1\niface eth0:1 inet static\n' +
      '  address 10.7.0.2\n  netmask 255.255.255.0\n  label eth0:1\n',
  };
  const permissions = { '/etc/init.d/rcS': { mode: '0755' }, '/etc/init.d/S70count': { mode: '0755' } };
  testOnBed('busybox', { rootfs: { overlays: './overlay', permissions } }, foreign, {
    'everything is mounted, once': `for point in /proc /sys /run /tmp /dev/pts /mnt; do
      grep -c " $point " /proc/mounts | grep -x 1; done`,
    "an editor's backup is not run": 'wc -l </tmp/count | grep -x 1',
    'the loopback is up, though the file does not name it': 'ping -c 1 127.0.0.1',
    "a plain stanza asks for the lease's other options, and sends the host name": `
      tr '\\0' ' ' <"/proc/$(cat /var/run/udhcpc.eth0.pid)/cmdline" | grep -e '-O staticroutes .*-x hostname:bed'
      grep -x 'search own.test' /etc/resolv.conf; grep -x 'nameserver 10.0.2.3' /etc/resolv.conf`,
    'ifdown leaves the interface down, and ifup brings all back with one lease': `
      ifdown eth0; sleep 3
      test ! -s /etc/resolv.conf; grep -x down /sys/class/net/eth0/operstate
      ifup eth0; grep 10.0.2.3 /etc/resolv.conf; ip route | grep '^default via 10.0.2.2'
      sleep 5; grep -c 'eth0 has the address' /var/log/messages | grep -x 2`,
    'each console that is a terminal gets a login, again and again': `
      for name in one two; do sleep 100 | script -qc "sleep 100" "/tmp/$name" >/dev/null & sleep 1; done
      echo null pts/0 absent pts/1 >/tmp/active
      mount -o bind /tmp/active /sys/class/tty/console/active
      console-login &
      logins() { test "$(ps | grep -c '[g]etty .* pts/')" = 2; }
      soon logins
      kill $(ps | awk '/[g]etty .* pts/ { print $1 }')
      sleep 0.5
      soon logins
      if ps | grep '[g]etty .*null'; then exit 1; fi`,
  });
});
