import { build, cli } from '../support/cli.js';
import { containerBoard } from '../support/container-board.js';
import { manifestWith } from '../support/recipes.js';

const board = containerBoard('/lib/ld-musl-armhf.so.1');
const onBoard = board.run;

const probe = {
  source: { path: './probe' },
  compiler: 'none',
  script: `install -D probe "$DESTDIR/usr/bin/probe"
    install -D service "$DESTDIR/etc/init.d/S90probe"
    install -D /dev/null "$DESTDIR/opt/empty"`,
};
const files = { 'probe/probe': '#!/bin/sh\n', 'probe/service': '#!/bin/sh\n! cat /broken 2>/dev/null\n' };
const rootfs = { formats: ['squashfs'], permissions: { '/usr/bin/probe': { capabilities: ['cap_net_raw'] } } };
const manifest = manifestWith({ busybox: {}, probe }, files, { rootfs });
const deploy = () => cli(['deploy', manifest, 'probe', '--to', 'board'], { env: board.env });

beforeAll(async () => {
  await build(manifest, ['--only', 'probe']);
  await board.start();
});

test('a board with no setcap is left as it was, rather than given a program without its capabilities', async () => {
  await onBoard('mv /usr/sbin/setcap /setcap');
  const { status, stderr } = await deploy();
  await onBoard('mv /setcap /usr/sbin/setcap');
  expect([status, stderr]).toEqual([3, expect.stringMatching(/has no setcap.*libcap.*Nothing was changed/)]);
  expect(await onBoard('find /usr/bin /etc -name "*probe" -o -name ".embtk-new*"')).toBe('');
});

test('a program arrives with its capabilities, and gets them back when it has lost them', async () => {
  expect(await deploy()).toMatchObject({ status: 0 });
  expect(await onBoard('getcap /usr/bin/probe; setcap -r /usr/bin/probe')).toBe('/usr/bin/probe cap_net_raw=ep');
  expect((await deploy()).stdout).toMatch(/^copied +\/usr\/bin\/probe\n/);
  expect(await onBoard('getcap /usr/bin/probe')).toBe('/usr/bin/probe cap_net_raw=ep');
});

test('a service that does not start again fails the command', async () => {
  await onBoard('rm /usr/bin/probe; echo no sensor >/broken');
  const { status, stderr } = await deploy();
  expect([status, stderr]).toEqual([1, expect.stringMatching(/new files, but .*S90probe failed to start: no sensor/)]);
});
