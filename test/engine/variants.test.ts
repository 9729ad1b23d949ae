import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { tool } from '../support/images.js';

const variantOf = (rootfs) => stringify({ extends: 'manifest.yaml', rootfs });
const product = firmware(
  {
    packages: ['busybox'],
    rootfs: { overlays: 'base', 'post-build': 'echo 1 >etc/order; exit 0', users: ['meter'], formats: ['cpio'] },
  },
  {
    'base/etc/base': 'base\n',
    'debug/etc/debug': 'debug\n',
    'open/etc/inetd.conf': '23 stream tcp nowait root /usr/sbin/telnetd telnetd -i\n',
    'accounts/etc/passwd': 'root:x:0:0::/root:/bin/sh\nsvc:x:500:500:Service:/var/lib/svc:/bin/false\n',
    'accounts/etc/group': 'root:x:0:\nsvc:x:500:\ndialout:x:18:root\n',
    'debug.yaml': variantOf({
      overlays: { add: ['debug', 'accounts'] },
      users: { svc: { groups: ['dialout'] } },
      'post-build': { add: 'echo 2 >>etc/order' },
      groups: ['probes'],
      formats: { cpio: false, 'tar.bz2': {} },
    }),
    'open.yaml': variantOf({
      overlays: { add: 'open' },
      unchecked: '/etc/inetd.conf',
      users: { root: { password: '' } },
    }),
  },
);
const beside = (name) => join(dirname(product), name);

test("a variant's image is its product's plus its own lines, with root locked", async () => {
  const image = (await build(beside('debug.yaml'), ['--only', 'rootfs'])).output('tar.bz2');
  const text = (name) => tool('tar', ['-xOf', image, `./etc/${name}`]);
  expect(dirname(image)).toBe(beside('generated/board-debug'));
  expect(['base', 'debug', 'order'].map(text)).toEqual(['base\n', 'debug\n', '1\n2\n']);
  expect(text('passwd')).toContain('\nmeter:x:1000:1000:');
  expect(text('passwd')).toContain('\nsvc:x:500:500:Service:/var/lib/svc:/bin/false\n');
  expect(text('group')).toContain('\ndialout:x:18:root,svc\n');
  expect(text('shadow')).toMatch(/^root:\*:/);
  expect(readFileSync(beside('manifest.lock.yaml'), 'utf8')).toContain('meter: 1000');
  expect(readFileSync(beside('debug.lock.yaml'), 'utf8')).toContain('probes: 1001');
});

test('an empty password is refused when an overlay starts a login on the network', async () => {
  const { status, stderr } = await cli(['build', beside('open.yaml'), '--only', 'rootfs']);
  expect(stderr).toContain('root has an empty password, and /etc/inetd.conf, from overlay 2, runs telnetd');
  expect(status).toBe(1);
});
