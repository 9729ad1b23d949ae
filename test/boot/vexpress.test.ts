import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { anHour, boot, manifest } from './board.js';

let result;

beforeAll(async () => {
  result = await build(manifest, ['--only', 'rootfs', '--only', 'kernel', '--output', folderWith()]);
}, anHour);

test('the kernel and its device tree are outputs', () => {
  expect(tool('file', [result.output('/zImage')])).toContain('Linux kernel ARM boot executable zImage');
  expect(tool('file', [result.output('/vexpress-v2p-ca9.dtb')])).toContain('Device Tree Blob');
});

test('e2fsck finds the ext4 image clean', () => {
  expect(tool('e2fsck', ['-fn', result.output('ext4')])).toMatch(/rootfs: \d+\/\d+ files/);
});

test.each([
  ['cpio', 'rootfs', 'rw'],
  ['squashfs', 'squashfs', 'ro'],
  ['jffs2', 'jffs2', 'rw'],
  ['ext4', 'ext4', 'rw'],
  ['ubi', 'ubifs', 'ro'],
])('%s boots to a working system', async (format, type, access) => {
  const system = boot(manifest, format);
  try {
    const start = await system.logIn();
    expect(start).not.toMatch(/failed to start|Read-only file system|not found|can't |jffs2: .*(Magic|erase)/);

    expect(await system.ask('cat /proc/mounts')).toMatch(new RegExp(`^\\S+ / ${type} ${access}[, ]`, 'm'));
    expect(await system.ask('heartbeat')).toMatch(/^heartbeat on armv7l, Linux 6\.12/);
    expect(await system.ask('netstat -ltnp')).toMatch(/0\.0\.0\.0:22 .* LISTEN +\d+\/dropbear/);
    const wait = (test) => `for i in $(seq 20); do ${test} && break; sleep 1; done`;
    expect(await system.ask(wait('ip addr show eth0 | grep "inet "'))).toContain('inet 10.0.2.15/24');
    expect(await system.ask(wait('grep alive /var/log/messages'))).toContain('alive for 0 minutes as uid 1000');
    expect(await system.ask('lsmod')).toMatch(/^dummy /m);
    expect(await system.ask('stat -c "%a %G" /dev/ttyAMA1')).toMatch(/^660 dialout/);
    expect(await system.ask('touch /tmp/a /run/a /var/lib/a /var/run/b && ls /run/b')).toMatch(/^\S*\/run\/b/);

    // Root is locked, and the way in on the console has closed again. The host key is made on the board.
    expect(await system.ask('grep root /etc/shadow')).toMatch(/^root:\*:/);
    const remote = await system.ask('DROPBEAR_PASSWORD= ssh -y root@127.0.0.1 id </dev/null; ls /etc/dropbear');
    expect(remote).toContain('_host_key');
    expect(remote).not.toContain('uid=0');

    if (access === 'rw') {
      const login = 'echo app:sesame | chpasswd; DROPBEAR_PASSWORD=sesame ssh -y app@127.0.0.1 id </dev/null';
      expect(await system.ask(login)).toContain('uid=1000(app)');
    }

    system.type('poweroff');
    expect(await system.ended).toBe(0);
  } finally {
    system.child.kill();
  }
});

test('an interface that comes after the start is brought up', async () => {
  const system = boot(manifest, 'cpio');
  try {
    await system.logIn();
    const late = 'auto late0\\niface late0 inet static\\naddress 10.9.9.9\\nnetmask 255.0.0.0\\n';
    const start = `printf '${late}' >/etc/network/interfaces; /etc/init.d/S40network start; echo status $?; sleep 2`;
    expect(await system.ask(start)).toMatch(/waiting for late0[^]*status 0|status 0[^]*waiting for late0/);
    await system.ask('ip link add late0 type dummy');
    const address = 'for i in $(seq 20); do ip addr show late0 | grep "inet " && break; sleep 1; done';
    expect(await system.ask(address)).toContain('inet 10.9.9.9/8');
  } finally {
    system.child.kill();
  }
});

test.each([
  ['the kernel', ['linux']],
  ['every format', ['squashfs', 'jffs2', 'cpio', 'ext4', 'ubi'].map((format) => `rootfs-${format}`)],
])(
  '%s has the same bytes when it is built again with other jobs',
  async (_, names) => {
    const only = names.flatMap((name) => ['--only', name]);
    const { stdout } = await cli(['verify', manifest, '--json', '--jobs', '3', ...only]);
    expect(JSON.parse(stdout).stages).toEqual(names.toSorted().map((name) => ({ name, status: 'same', files: [] })));
  },
  anHour,
);
