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
  rootfs: {
    overlays: './overlay',
    users: { root: { password }, admin: { groups: ['wheel'], password }, app: {} },
    persist: ['/var/spool/cron/crontabs'],
  },
  disk: { partitions: { data: { format: 'ext4', size: '8MiB', mount: '/data' } } },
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
  'overlay/etc/fstab': `proc /proc proc defaults 0 0
    sysfs /sys sysfs defaults 0 0
    devtmpfs /dev devtmpfs noatime 0 0
    devpts /dev/pts devpts defaults,gid=5,mode=620,ptmxmode=0666 0 0
    tmpfs /dev/shm tmpfs mode=1777,size=5m 0 0
    tmpfs /mnt/own tmpfs uid=app,gid=app,mode=0700 0 0
  `,
  'overlay/etc/init.d/S70stubborn': `#!/bin/sh
    [ "$1" != start ] || setsid sh -c 'trap "" TERM HUP; exec sleep 9999' >/dev/null 2>&1 </dev/null &
  `,
};

const as = (user: string, script: string): string => `su ${user} -c '${script}'`;
const scripts = {
  'protocols and services are known by name': 'look-up | grep -x "1 123"',
  "the overlay's host name is set, and resolves": 'hostname | grep -x kettle; ping -c 1 kettle',
  'sysctl.d is read in order, and sysctl.conf last': `cd /proc/sys
    grep -x 11 vm/swappiness; grep -x 'a b' kernel/domainname; grep -x 2 net/ipv4/conf/eth0/arp_ignore; grep -x 1 fs/protected_symlinks`,
  'profile.d is read': 'test "$TRIAL" = read',
  "a user's crontab runs, also when the folder of the tables is kept": `soon grep -x app /tmp/cron
    grep reboot /data/.persist/v1/paths/*crontabs/app`,
  "the lines of /etc/fstab add to the options of the kernel's file systems": `
    for mount in '/proc proc rw,nosuid,nodev,noexec' '/sys sysfs rw,nosuid,nodev,noexec' '/dev devtmpfs rw,nosuid,noatime' \\
      '/dev/pts devpts rw,nosuid,noexec.*ptmxmode=666' '/dev/shm tmpfs rw,nosuid,nodev.*size=5120k'; do
      grep " $mount" /proc/mounts
    done`,
  "a mount's owner may be a name": 'stat -c "%U:%G %a" /mnt/own | grep -x "app:app 700"',
  'a user can lock a serial port': as('app', 'touch /var/lock/LCK..ttyS0'),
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

// storage.test.ts has a whole shutdown with such a process.
const underSystemd = {
  'a process that ignores SIGTERM is killed after ten seconds': `
    ps | grep '[s]leep 9999'
    timeout 40 systemctl stop stubborn
    if ps | grep '[s]leep 9999'; then exit 1; fi`,
};

describe.each(initSystems)('under %s', (init) =>
  testOnBed(init, keys, files, { ...scripts, ...(init === 'systemd' && underSystemd) }),
);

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
      '  address 10.7.0.2\n  netmask 255.255.255.0\n  label eth0:1\n' +
      `auto late
      iface late inet static
        address 10.8.0.2
        netmask 255.255.255.0
        gateway 10.8.0.1
        metric 2000
        post-up ip route add 172.20.0.0/16 via $IF_GATEWAY dev $IFACE
        post-up echo >>/tmp/ups
      iface late inet6 static
        address fd00::2
        netmask 64
        gateway fd00::1
        metric 2000\n`,
    'overlay/etc/crontabs/root': '@reboot touch /tmp/cron\n',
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
    'a mount that fails is named by its folder': `echo 'tmpfs /mnt/bad tmpfs size=x' >/tmp/table
      sh -c '. /usr/lib/storage/fstab.sh; mount_table /tmp/table last' 2>&1 | grep 'tmpfs is not mounted on /mnt/bad'`,
    'a crontab in /etc runs': 'soon test -e /tmp/cron',
    'an interface that appears late gets both its stanzas, and has them again after it was set down': `
      is_whole() {
        ip addr show late | grep 10.8.0.2/24 && ip addr show late | grep fd00::2/64 && ip -6 route | grep 'via fd00::1 ' &&
          ip route | grep '^default via 10.8.0.1 .*metric 2000' && ip route | grep '^172.20.0.0/16 via 10.8.0.1 '
      }
      ip link add late type veth; ip link set veth0 up
      soon is_whole; soon grep ^late= /var/run/ifstate
      for pause in 3 0; do sleep 2; ip link set late down; sleep $pause; ip link set late up; soon is_whole; done
      wc -l </tmp/ups | grep -x 1`,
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
