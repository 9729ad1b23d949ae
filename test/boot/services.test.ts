import { join } from 'node:path';
import { stringify } from 'yaml';
import { checkout, expectSuccess } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { anHour, manifest } from './board.js';

test(
  'the gateway example passes its own tests',
  () => expectSuccess(['test', join(checkout, 'examples/gateway/manifest.yaml')]),
  2 * anHour,
);

test(
  "the catalogue's other daemons start on a read-only root, each as its own user",
  async () => {
    const runsAs = (user, command) => `ps | grep -v grep | grep -E '^ *[0-9]+ ${user} .*${command}'`;
    const checks = {
      'avahi answers by D-Bus': 'avahi-resolve -4 -n vexpress.local | grep 10.0.2',
      'lighttpd serves a page': `echo page >/var/www/index.html && wget -qO- http://127.0.0.1/ | grep page && ${runsAs('www-data', 'lighttpd')}`,
      'dhcpcd has a lease': `dhcpcd -4U eth0 | grep ip_address=10.0.2 && ${runsAs('dhcpcd', 'dhcpcd')}`,
      'ntpd listens': `netstat -lun | grep :123 && ${runsAs('ntp', 'ntpd')}`,
      'logrotate reads its settings': 'logrotate /etc/logrotate.conf && /etc/init.d/S*logrotate status',
      'sshd has made a key': 'ssh-keyscan 127.0.0.1 | grep ssh-ed25519 && ls /var/lib/ssh/*_key',
      'sudo serves wheel alone':
        'sudo -u app id -un | grep -x app && sudo -lU admin | grep ALL && sudo -lU app | grep "not allowed"',
    };
    const tests = Object.entries(checks).map(([name, run]) => [
      name,
      { boot: true, timeout: 120, run: `until ${run}; do sleep 2; done` },
    ]);
    const keys = {
      extends: manifest,
      packages: {
        ...Object.fromEntries(
          ['lighttpd', 'dhcpcd', 'ntpsec', 'logrotate', 'openssh', 'sudo'].map((name) => [name, {}]),
        ),
        avahi: { options: { dbus: true } },
      },
      rootfs: { network: 'none', remove: ['/etc/init.d/S50dropbear'], users: { admin: { groups: ['wheel'] } } },
      tests: Object.fromEntries(tests),
    };
    const own = join(folderWith({ 'manifest.yaml': stringify(keys) }), 'manifest.yaml');
    const only = Object.keys(checks).flatMap((name) => ['--only', name]);
    await expectSuccess(['test', own, '--format', 'squashfs', ...only]);
  },
  anHour,
);
