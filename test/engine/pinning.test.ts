import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../../src/load/project/load.js';
import { cli } from '../support/cli.js';
import { writeFiles } from '../support/folders.js';
import { manifestWith } from '../support/recipes.js';

const lock = (...args) => cli(['lock', ...args], { env: { EMBTK_FETCH_FROM: 'apt' } });

test("lock pins a package of Debian's and its compressed patch, and a stage gets them", async () => {
  const script = 'test -f debian/changelog && install -D src/pcre2.h.in "$DESTDIR/usr/share/pcre2.h.in"';
  const manifest = manifestWith({
    mine: { source: 'debian:pcre2', patches: 'debian:pcre2', compiler: 'none', script },
  });
  expect((await lock(manifest)).stdout).toMatch(
    /^debian:pcre2: pinned to 10\..*\ndebian-patches:pcre2: pinned to 10\./,
  );
  expect(loadProject(manifest).packages.get('mine').release).toMatch(/^10\.\d+$/);
  expect(await cli(['build', manifest, '--only', 'mine'])).toMatchObject({ status: 0 });
});

test('"apply" takes patches from a .diff.gz', async () => {
  const patches = { debian: 'xorg-server/bookworm', apply: 'debian/patches/06_*' };
  const script = 'grep -q pre-gen4 hw/xfree86/common/xf86pciBus.c && test ! -e config/devd.c && touch "$DESTDIR/done"';
  const manifest = manifestWith({ mine: { source: 'debian:xorg-server/bookworm', patches, compiler: 'none', script } });
  await lock(manifest);
  expect(await cli(['build', manifest, '--only', 'mine'])).toMatchObject({ status: 0 });
});

test('lock moves only the pins of the packages that it is given', async () => {
  const manifest = manifestWith({
    first: { source: 'debian:zlib', build: 'make' },
    second: { source: 'debian:lua5.4', build: 'make' },
  });
  await lock(manifest);
  const file = join(manifest, '../manifest.lock.yaml');
  const aged = readFileSync(file, 'utf8').replace(/(version:) .*/g, '$1 0.1-1');
  writeFiles('/', { [file]: aged.replace(/(sha256: ).{8}/g, '$1abababab') });
  const { stdout } = await lock(manifest, 'second');
  expect(stdout).toMatch(/^debian:zlib: stays at 0.1-1\ndebian:lua5.4: moved from 0.1-1 to 5\.4/);
});

test('a binary package comes from the component that its pin names', async () => {
  const source = 'debian-binary:raspi-firmware/trixie/non-free-firmware';
  const manifest = manifestWith({ blobs: { source, script: 'true' } });
  expect(await lock(manifest)).toMatchObject({ status: 0 });
  const { pin } = loadProject(manifest).packages.get('blobs').recipe.source;
  expect(pin.apt).toMatchObject({ name: 'raspi-firmware', component: 'non-free-firmware' });
  expect(pin.urls[0]).toMatch(/\/pool\/non-free-firmware\/r\/raspi-firmware\/.*\.deb$/);
});

test('a version that Debian lacks is refused with its place', async () => {
  const { status, stderr } = await lock(
    manifestWith({ old: { source: 'debian:zlib', version: '0.9', build: 'make' } }),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/manifest.yaml:\d+:\d+: .*no version 0.9 of zlib/)]);
});
