import { join } from 'node:path';
import { stringify } from 'yaml';
import { build, checkout, expectSuccess } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { freePort } from '../support/servers.js';
import { anHour, boot } from './board.js';
import { ownSsh } from './ssh.js';

const station = join(checkout, 'examples/station/manifest.yaml');

/** Runs these checks on the booted board, each until it succeeds. With none, it runs the manifest's own tests. */
async function expectOnBoard(keys, checks = {}, files = {}) {
  const tests = Object.entries(checks).map(([name, run]) => [
    name,
    { boot: true, timeout: 120, run: `until ${run}; do sleep 2; done` },
  ]);
  const text = stringify({ ...keys, tests: Object.fromEntries(tests) });
  const manifest = join(folderWith({ ...files, 'manifest.yaml': text }), 'manifest.yaml');
  const only = Object.keys(checks).flatMap((name) => ['--only', name]);
  await expectSuccess(['test', manifest, ...only]);
}

test('the station example passes its own tests', () => expectOnBoard({ extends: station }), 2 * anHour);

// The example's kernel, whichever the init system.
const board = {
  board: 'qemu-aarch64',
  toolchain: { compiler: 'gcc', libc: 'glibc' },
  kernel: { config: { CGROUPS: 'y', FHANDLE: 'y', INOTIFY_USER: 'y', NAMESPACES: 'y' } },
};

test.each(['systemd', 'busybox'])(
  "under %s, udev and the manifest's users, devices, network and services work on a writable root",
  (init) => {
    const words = ['100% of $HOME', 'a\\b "c"', ';'];
    const services = {
      words: { command: ['sh', '-c', '{ id; printf "<%s>" "$@"; } >/tmp/words', 'sh', ...words], user: 'app' },
      chronyd: 'sleep 1000',
      dnsmasq: 'tcpsvd 0 53 true',
      again: { command: "sh -c 'echo >>/tmp/again; exit 1'", restart: 'on-failure' },
    };
    const rootfs = {
      init,
      'device-manager': 'udev',
      hostname: 'trial',
      users: { app: { groups: ['dialout'] } },
      network: { eth0: { address: '10.0.2.77/24', gateway: '10.0.2.2', dns: ['10.0.2.3'] } },
      devices: { '/dev/rtc0': { type: 'char', major: 254, minor: 0, mode: '0640', owner: 'app' } },
      overlays: './overlay',
    };
    const ofSystemd = {
      'no unit has failed': 'systemctl is-system-running | grep -x running',
      'its daemons make way': "netstat -ltn | grep '0.0.0.0:53 ' && ! systemctl is-enabled systemd-timesyncd",
      'the machine id is on the root': "grep -Ex '[0-9a-f]{32}' /etc/machine-id && ! grep machine-id /proc/mounts",
    };
    const checks = {
      'the host has its name': 'hostname | grep -x trial',
      'words stay text': `grep '(app).*(dialout)' /tmp/words && grep -Fx '${words.map((each) => `<${each}>`).join('')}' /tmp/words`,
      'a service starts again': 'test "$(wc -l </tmp/again)" -gt 6',
      'the address is set': 'ip addr show eth0 | grep 10.0.2.77/24 && ip route | grep "default via 10.0.2.2"',
      'the name server is set': 'cat /etc/resolv.conf /run/systemd/resolve/resolv.conf | grep 10.0.2.3',
      'a start script runs': 'netstat -ltn | grep :22',
      'logs stay in memory': 'grep "^tmpfs /var/log " /proc/mounts',
      "udev's rules apply": 'stat -c %G /dev/vda | grep -x disk && test -b /dev/disk/by-label/rootfs -a -b /dev/card',
      'a declared device keeps its owner': 'udevadm trigger -w /dev/rtc0 && stat -c %a%U /dev/rtc0 | grep -x 640app',
      ...(init === 'systemd' && ofSystemd),
    };
    const files = { 'overlay/etc/udev/rules.d/70-card.rules': 'KERNEL=="vda", SYMLINK+="card"\n' };
    return expectOnBoard({ ...board, packages: { busybox: { services }, dropbear: null }, rootfs }, checks, files);
  },
  anHour,
);

test(
  'deploy restarts the service of a package that has changed',
  async () => {
    const { key, options } = ownSsh();
    const program = (word) => ({ 'app/app': `#!/bin/sh\necho ${word} >>/tmp/started\nexec sleep 1000\n` });
    const app = { source: './app', script: 'install -D app "$DESTDIR/usr/bin/app"', services: { app: 'app' } };
    const rootfs = { init: 'systemd', users: { root: { 'authorized-keys': [{ file: `${key}.pub` }] } } };
    const text = stringify({ ...board, packages: { app, dropbear: null }, rootfs });
    const folder = folderWith({ ...program('old'), 'manifest.yaml': text });
    const [manifest, port] = [join(folder, 'manifest.yaml'), String(await freePort())];
    await build(manifest, ['--only', 'disk']);
    const system = boot(manifest, undefined, ['--port', `${port}:22`]);
    try {
      await system.logIn();
      await system.ask('/usr/lib/systemd/systemd-networkd-wait-online -4');
      writeFiles(folder, program('new'));
      await expectSuccess(['deploy', manifest, '--to', 'root@127.0.0.1', '--port', port], options);
      expect(await system.ask('sleep 2; cat /tmp/started; systemctl is-active app')).toMatch(/^old\nnew\nactive$/m);
    } finally {
      system.child.kill();
    }
  },
  anHour,
);
