import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli, expectSuccess } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';

const own = (script, keys) => installing(script, { compiler: 'none', ...keys });
const manifest = firmware(
  {
    name: 'Acme+Box',
    version: '1.10',
    packages: { app: own(`install -D /dev/null usr/bin/app; ln usr/bin/app usr/bin/twin # ${randomUUID()}`) },
    rootfs: { users: { app: { uid: 1000 } }, formats: ['tar.bz2', 'squashfs'] },
    disk: {
      partitions: {
        root: { rootfs: 'squashfs', size: '4MiB' },
        data: { format: 'ext4', size: '8MiB', mount: '/data' },
      },
    },
  },
  { 'own/usr/lib/os-release': "NAME='Our Box'\r\nID=ours\r\nVERSION_ID=0.1" },
);

async function release(...set) {
  const folder = folderWith();
  const flags = ['--only', 'rootfs,disk', '--output', folder, ...set.flatMap((each) => ['--set', each])];
  const { built, output } = await build(manifest, flags);
  const tar = (...args) => tool('tar', ['-f', output('tar.bz2'), ...args]);
  return { folder, built, tar, again: () => build(manifest, flags) };
}

const nowhere = { env: { DOCKER_HOST: 'unix:///nonexistent.sock', EMBTK_CACHE_DIR: join(folderWith(), 'none') } };
let first;
beforeAll(async () => void (first = await release()));

test('the version is in /etc/os-release', () => {
  expect(first.tar('-xO', './etc/os-release')).toBe(
    'NAME="Acme+Box"\nPRETTY_NAME="Acme+Box 1.10"\nID=embtk\nIMAGE_ID=acme-box\nVERSION="1.10"\nVERSION_ID=1.10\nIMAGE_VERSION=1.10\n',
  );
});

test('a build with nothing to do leaves the description as it is', async () => {
  const stamp = () => statSync(join(first.folder, 'embtk-release.json'), { bigint: true }).ctimeNs;
  const before = stamp();
  await first.again();
  expect(stamp()).toBe(before);
});

test('another version builds no package, and diff needs neither cache nor engine to say what changed', async () => {
  const { folder, built, tar } = await release(
    'version=2.0-RC1+b5',
    'rootfs.overlays=./own',
    'rootfs.persist=/etc',
    'rootfs.permissions./usr/bin/app.capabilities=cap_net_raw=ep',
  );
  expect(built.filter((name) => !/^(rootfs|disk)/.test(name))).toEqual([]);
  expect(tar('-tv', './etc/os-release')).toContain('-> ../usr/lib/os-release');
  expect(tar('-xO', './usr/lib/os-release')).toMatch(
    /^NAME='Our Box'\nID=ours\nPRETTY_NAME=.*\nIMAGE_ID=acme-box\nVERSION="2.0-RC1\+b5"\nVERSION_ID=2.0-rc1-b5\n/,
  );
  const { status, stdout } = await cli(['diff', first.folder, folder], nowhere);
  expect(stdout).toMatch(/^Acme\+Box 1.10 → Acme\+Box 2.0-RC1\+b5\n/);
  expect(stdout).toMatch(
    /changed +\/etc\/os-release +type file → symlink\n[^]*changed +\/usr\/bin\/twin +other capabilities\n/,
  );
  expect(stdout).not.toMatch(/Packages|Not known/);
  expect([status, existsSync(nowhere.env.EMBTK_CACHE_DIR)]).toEqual([0, false]);
});

test("diff fails on another layout or user's number, and --set has not moved the lock's", async () => {
  const lock = () => readFileSync(join(dirname(manifest), 'manifest.lock.yaml'), 'utf8');
  const before = lock();
  const { folder } = await release('rootfs.users.app.uid=1500', 'disk.partitions.root.size=8MiB');
  const { status, stdout } = await cli(['diff', first.folder, folder, '--json'], nowhere);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).obstacles.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      'partition 1 (root): its size was 4 MiB and is 8 MiB.',
      'partition 2 (data): its offset was 5 MiB and is 9 MiB.',
      expect.stringMatching(/^the user app had uid 1000 and has 1500/),
    ]),
  );
  expect(lock()).toBe(before);
});

test('a post-build script may not give another version', async () => {
  const script = 'rootfs.post-build=echo VERSION_ID=2.4 >etc/os-release';
  expect(await cli(['build', manifest, '--only', 'rootfs', '--set', script])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('leaves VERSION_ID=2.4 and no VERSION_ID=1.10 in /etc/os-release'),
  });
});

test('the report has the version, and neither the sources nor NOTICE has a closed source', async () => {
  const packages = {
    secret: own('true', { source: './secret', license: 'Proprietary' }),
    free: own('true', { source: './free', license: 'MIT' }),
    glue: own('true', { files: ['./glue'], license: 'MIT' }),
  };
  const files = {
    'secret/main.c': 'TRADE SECRET\n',
    'secret/license.py': 'TRADE SECRET\n',
    'secret/vendor/host/owner/module/LICENSE': 'Terms of a module\n',
    'free/README': 'Free terms\n',
    'glue/terms': 'Linked terms\n',
  };
  const project = firmware({ version: '1.10', packages, rootfs: { formats: ['cpio'] } }, files);
  symlinkSync('terms', join(project, '../glue/LICENSE'));
  // An archive with the closed sources lies in the open one.
  const [output, escrow] = [folderWith(), join(project, '../free/escrow')];
  await expectSuccess(['report', project, '--sources', '--with-closed', '--output', escrow]);
  expect(readFileSync(join(escrow, 'sources/DO-NOT-PUBLISH'), 'utf8')).toContain('secret/ is closed');
  expect(await cli(['report', project, '--sources', '--output', output, '--set', 'version=2.0'])).toMatchObject({
    status: 0,
  });
  const read = (name) => readFileSync(join(output, name), 'utf8');
  expect(JSON.parse(read('sbom.cdx.json')).metadata.component.version).toBe('2.0');
  expect(read('report.html')).toContain('<h1>board 2.0</h1>');
  expect(read('NOTICE')).toMatch(/^board 2.0\n[^]*Free terms[^]*Linked terms[^]*Terms of a module/);
  expect(read('NOTICE')).not.toContain('TRADE SECRET');
  expect(readdirSync(join(output, 'sources')).filter((name) => name in packages)).toEqual(['free', 'glue']);
  expect(read('sources/free/source.tar')).not.toContain('TRADE SECRET');
});

test('a report is not written beside the images of another version', async () => {
  expect(await cli(['report', manifest, '--output', first.folder, '--set', 'version=9'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds version 1.10, and this report would be of 9'),
  });
});
