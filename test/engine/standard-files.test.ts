// What the build does with an overlay's standard files. test/boot shows that they take effect.
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { readImage, textIn } from '../support/images.js';

const formats = ['tar.bz2'];
const inOverlay = (files: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`overlay${path}`, text]));

describe('a setting that would have no effect', () => {
  const interfaces = [
    'source /etc/network/interfaces.d/*',
    'allow-hotplug eth0',
    'iface eth0 inet static',
    '  address 10.0.0.2/24',
    '  pre-up /etc/network/nfs_check',
    'iface eth0 inet6 auto',
    'iface br0 inet dhcp',
    '  bridge_ports eth0',
    'iface eth1 inet static',
    '  address 10.0.1.2',
    '  netmask 20',
    'iface eth1 inet6 static',
    '  address fd00::2',
    '  netmask ffff::',
    'iface eth2 inet static',
    '  netmask 255.0.255.0',
    'iface eth3 inet static',
    '  address 10.0.3.2',
    '  netmask 255.255.255.252',
  ];
  const files = {
    '/etc/inittab':
      'id:3:initdefault:\nsi0::sysinit:/bin/true\n::sysinit:/sbin/openrc boot\n::sysinit:/bin/mount -o remount,rw /\n',
    '/etc/fstab': '/dev/root / auto ro 0 0\n/dev/sda2 /data ext4 defaults 0 0\n',
    '/etc/init.d/S05open': '#!/bin/sh\nmount / -o rw,remount\n',
    '/etc/init.d/S06update': '#!/bin/sh\nmount -o remount,rw /\n. /etc/conf.d/update\nmount -o remount,ro /\n',
    '/etc/conf.d/update': '',
    '/etc/conf.d/syslogd': '',
    '/etc/network/interfaces': `${interfaces.join('\n')}\n`,
    '/etc/syslog.conf': '# all\n*.* @loghost\n',
    '/etc/ntp.conf': 'server 10.0.0.1 key 1\n',
    '/etc/modules': 'ext4\nsnd-usb-audio index=1\nmissing\n',
    '/lib/modules/6.12/modules.builtin': 'kernel/fs/ext4/ext4.ko\n',
    '/lib/modules/6.12/kernel/snd_usb-audio.ko.xz': '',
    '/etc/crontabs/root': '* * * * * true\n',
    '/var/spool/cron/crontabs/daemon': '* * * * * true\n',
    '/etc/TZ': 'CET-1\n',
  };
  const unread = [
    ...['rc.local', 'rc.d/S10app', 'crontab', 'cron.d/backup', 'periodic/daily/a', 'crontabs/nightly', 'mdev.conf'],
    ...['inetd.conf', 'udhcpd.conf', 'httpd.conf', 'dnsd.conf', 'mactab', 'acpi/PWRF/00000080', 'busybox.conf'],
    ...['ld.so.conf', 'profile.d/path', 'sysctl.d/10 net', 'udev/rules.d/70-a.rules', 'init.d/S50app.orig'],
    ...['config/network', 'sysconfig/clock', 'runlevels/default/app', 'uci-defaults/10-app', 'rc.conf'],
    'systemd/system/multi-user.target.wants/app.service',
  ].map((name) => `/etc/${name}`);
  let errors: string[], output: string;

  beforeAll(async () => {
    const manifest = firmware(
      {
        packages: { busybox: { services: { web: 'sleep 1' } } },
        rootfs: { formats, overlays: './overlay', persist: ['/var/log/messages'] },
      },
      inOverlay({ ...files, ...Object.fromEntries(unread.map((path) => [path, '# text\n'])) }),
    );
    const { status, stderr } = await cli(['build', manifest, '--only', 'rootfs', '--verbose']);
    expect(status).toBe(1);
    output = stderr;
    errors = [...new Set(stderr.match(/(?<=error: )\/.*/g))];
  });

  test.each([
    ['/etc/inittab:1', 'no action "initdefault"'],
    ['/etc/inittab:2', 'Start the line with "::sysinit:"'],
    ['/etc/inittab:3', '/sbin/openrc, which is not in the image'],
    ['/etc/inittab:4', 'makes the read-only root writable'],
    ['/etc/init.d/S05open:2', 'makes the read-only root writable'],
    ['/etc/conf.d/syslogd', 'Put its settings in /etc/default/syslogd'],
    ['/etc/inittab', 'nothing runs the start scripts'],
    ['/etc/network/interfaces:1', '"source-directory /etc/network/interfaces.d"'],
    ['/etc/network/interfaces:2', '"auto eth0"'],
    ['/etc/network/interfaces:4', 'netmask'],
    ['/etc/network/interfaces:5', 'nfs_check is not in the image'],
    ['/etc/network/interfaces:6', '"inet6 manual"'],
    ['/etc/network/interfaces:8', 'bridge_ports'],
    ['/etc/network/interfaces:11', 'Write "netmask 255.255.240.0"'],
    ['/etc/network/interfaces:14', '"netmask 64"'],
    ['/etc/network/interfaces:15', 'needs a line "address"'],
    ['/etc/network/interfaces:16', 'cannot use this netmask'],
    ['/etc/syslog.conf:2', 'SYSLOGD_ARGS'],
    ['/etc/ntp.conf:1', 'would not be authenticated'],
    ['/etc/modules:3', 'no module missing'],
    ['/var/spool/cron/crontabs/daemon', 'crond reads one folder'],
    ['/etc/TZ', 'timezone: Europe/Paris'],
    ['/etc/sysctl.d/10 net', `remove: ['/etc/sysctl.d/10 net']`],
    ...unread.map((path) => [path, 'To leave it out, add "remove: [']),
  ])('is refused at %s with %j', (place, words) => {
    expect(errors.filter((line) => line.startsWith(`${place}: `))).toEqual([expect.stringContaining(words)]);
  });

  test('includes a kept folder in the place of a file that the device makes', () => {
    expect(output).toMatch(/cannot keep \/var\/log\/messages: .* Name its folder, \/var\/log\./);
  });

  test('is all that is refused', () => expect(errors).toHaveLength(22 + unread.length));
});

describe("another system's overlay", () => {
  let image: string, tree: Record<string, { mode: string; content: string }>;

  beforeAll(async () => {
    const litter = ['.gitkeep', '.empty', 'a~', '.a.swp', '#a#', '._a', 'Thumbs.db'].map((name) => [
      `/srv/${name}`,
      '',
    ]);
    const rootfs = { formats, overlays: './overlay', users: ['app'], keep: ['/opt'], unchecked: ['/etc/udhcpd.conf'] };
    const services = { inetd: 'inetd -f', timer: 'crond -f' };
    const netbase = { script: 'mkdir "$DESTDIR/etc" && echo "own 1/tcp" >"$DESTDIR/etc/services"', compiler: 'none' };
    const manifest = firmware(
      { packages: { busybox: { services }, netbase }, rootfs },
      inOverlay({
        ...Object.fromEntries(litter),
        '/opt/.gitignore': '',
        '/etc/inittab': [
          '::sysinit:/bin/mount -t proc proc /proc',
          '::sysinit:/bin/mount -o remount,rw /',
          '::sysinit:/bin/mount -a',
          '::sysinit:/etc/init.d/rcS',
          'ttyS0::respawn:/sbin/getty -L ttyS0 0 vt100 # the console',
          '::shutdown:/bin/umount -a -r',
        ].join('\n'),
        '/etc/init.d/S01syslogd': '#!/bin/sh\n',
        '/etc/init.d/S99local': '#!/bin/sh\nsh /etc/rc.local\n',
        '/etc/rc.local': 'true\n',
        '/etc/inetd.conf': '',
        '/etc/udhcpd.conf': '',
        '/etc/timezone': 'Etc/UTC\n',
        '/etc/hostname': 'kettle\n',
        '/etc/network/interfaces': 'auto wlan0\niface wlan0 inet dhcp\n  wpa-conf /etc/wpa.conf\n  wait-delay 15\n',
        '/etc/network/if-pre-up.d/wpa': '#!/bin/sh\necho "$IF_WPA_CONF"\n',
      }),
    );
    symlinkSync('../usr/share/zoneinfo/Etc/UTC', join(dirname(manifest), 'overlay/etc/localtime'));
    image = (await build(manifest, ['--only', 'rootfs'])).output('tar.bz2');
    tree = readImage(image);
  });

  test("has this system's first and last step in its inittab", () => {
    expect(textIn(image, '/etc/inittab').match(/^[^#\n]+/gm)).toEqual([
      '::sysinit:/sbin/mount-all',
      '::sysinit:/bin/mount -o remount,rw /',
      '::sysinit:/etc/init.d/rcS',
      'ttyS0::respawn:/sbin/getty -L ttyS0 0 vt100 ',
      '::shutdown:/sbin/unmount-all',
    ]);
  });

  test('loses the files that are not meant to ship, and keeps their folder', () => {
    expect(Object.keys(tree).filter((path) => /^\/(srv|opt\/)/.test(path))).toEqual(['/opt/.gitignore', '/srv']);
  });

  test('starts no daemon twice', () => {
    expect(Object.keys(tree).filter((path) => /init\.d\/.*(syslog|cron|ntp)/.test(path))).toEqual([
      '/etc/init.d/S01syslogd',
      '/etc/init.d/S48ntpd',
    ]);
  });

  test('has its host name in /etc/hosts', () => expect(textIn(image, '/etc/hosts')).toMatch(/^127.0.1.1\tkettle$/m));

  test("has a package's own /etc/services", () => expect(textIn(image, '/etc/services')).toBe('own 1/tcp\n'));

  test('has one setuid file for its user, which is not BusyBox', () => {
    expect(Object.keys(tree).filter((path) => tree[path].mode.includes('s'))).toEqual(['/bin/busybox-suid']);
    expect([tree['/bin/su'].content, tree['/usr/bin/passwd'].content]).toEqual([
      'busybox-suid',
      '../../bin/busybox-suid',
    ]);
  });
});
