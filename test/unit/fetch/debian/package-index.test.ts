import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { decompressed } from '../../../../src/formats/decompress.js';
import { Downloads } from '../../../../src/fetch/downloads.js';
import { openLock } from '../../../../src/fetch/locks/write-lock.js';
import { digestOf } from '../../../../src/base/system/digest.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { cli } from '../../../support/cli.js';
import { debianMirror, packed } from '../../../support/debian-archive.js';
import { folderWith } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';

const app = (revision) => ({
  Package: 'app',
  Version: `1.2-${revision}`,
  files: { 'app_1.2.orig.tar.gz': 'source', [`app_1.2-${revision}.debian.tar.xz`]: `patches ${revision}` },
});
const suites = {
  trixie: [app('3'), { Package: 'app-data', Version: '9' }],
  'trixie-security': [app('3+deb13u2')],
  'trixie-updates': [app('3+deb13u1')],
};

function versions({ env }, names, warn = () => {}) {
  const settings = readSettings(env);
  return new Downloads({ ...settings, folder: settings.downloadFolder }).debian.versions(
    { names, suite: 'trixie' },
    warn,
  );
}

test('a mirror gives each version of a release and its updates, the newest first', async () => {
  const found = await versions(await debianMirror(suites), ['app', 'absent']);
  expect([...found.keys()]).toEqual(['app']);
  expect(found.get('app').map(({ version, suite }) => [version, suite])).toEqual([
    ['1.2-3+deb13u2', 'trixie-security'],
    ['1.2-3+deb13u1', 'trixie-updates'],
    ['1.2-3', 'trixie'],
  ]);
  expect(found.get('app')[0].files[1]).toEqual({
    url: 'https://security.debian.org/debian-security/pool/main/a/app/app_1.2-3+deb13u2.debian.tar.xz',
    sha256: digestOf('patches 3+deb13u2'),
  });
});

test('updates that cannot be read are told of, and the rest still count', async () => {
  const mirror = await debianMirror(suites);
  rmSync(join(mirror.folder, 'debian-security'), { recursive: true });
  const unread = [];
  const found = await versions(mirror, ['app'], (error, suite) => unread.push(`${suite} ${error.message}`));
  expect(found.get('app')[0].version).toBe('1.2-3+deb13u1');
  expect(unread).toEqual([expect.stringMatching(/^trixie-security .*Release: HTTP 404/)]);
});

test('an index that is not the one in its Release file is refused, and so is an expired one', async () => {
  const mirror = await debianMirror(suites, 'Acquire-By-Hash: yes\n');
  writeFileSync(join(mirror.folder, 'debian/dists/trixie/main/source/Sources.xz'), packed('xz', 'Package: app\n'));
  await expect(versions(mirror, ['app'])).rejects.toThrow(/by-hash.*404.*wrong hash/s);
  const old = await debianMirror(suites, 'Valid-Until: Sat, 01 Jan 2000 00:00:00 UTC\n');
  await expect(versions(old, ['app'])).rejects.toThrow(/expired/);
});

test("lock pins from a mirror with no apt, under Debian's own addresses", async () => {
  const { env } = await debianMirror(suites);
  const manifest = manifestWith({ app: { source: 'debian:app', patches: 'debian:app', build: 'make' } });
  expect(await cli(['lock', manifest], { env: { ...env, PATH: folderWith() } })).toMatchObject({ status: 0 });
  expect(Object.fromEntries(openLock(manifest.replace('.yaml', '.lock.yaml')).downloads)).toMatchObject({
    'debian:app': { url: 'https://ftp.debian.org/debian/pool/main/a/app/app_1.2.orig.tar.gz' },
    'debian-patches:app': { version: '1.2-3+deb13u2', apt: 'app/trixie-security' },
  });
});

test('a Debian mirror is an http or https URL', () => {
  expect(() => readSettings({ EMBTK_DEBIAN_MIRROR: 'mirror/debian' })).toThrow('EMBTK_DEBIAN_MIRROR is not');
});

describe.each(['gzip', 'xz', 'bzip2'])('what %s packs', (program) => {
  const file = join(folderWith(), 'packed');
  const unpack = (bytes) => (writeFileSync(file, bytes), buffer(decompressed(file)));

  test('comes back the same', async () => {
    const same = async (bytes, times) => {
      const plain = Buffer.concat(Array(times).fill(bytes));
      expect(digestOf(await unpack(packed(program, plain, '-1')))).toBe(digestOf(plain));
    };
    const bytes = fc.uint8Array({ maxLength: 3000, size: 'max' });
    await fc.assert(fc.asyncProperty(bytes, fc.nat(100), same), { numRuns: 10 });
  });

  test('is an error when it is cut short', async () => {
    const whole = packed(program, Array.from({ length: 3000 }, (_, index) => index * index).join());
    await expect(unpack(whole.subarray(0, whole.length / 2))).rejects.toThrow();
  });
});
