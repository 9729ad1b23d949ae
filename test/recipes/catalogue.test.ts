// Builds every package of the catalogue and tries it under QEMU. Stages are cached, so a run that is stopped resumes.
// RECIPES_ONLY lists the only packages to try. RECIPES_COMPILER and RECIPES_LIBC choose another toolchain, and
// RECIPES_ROW takes the target and toolchain of a row of the toolchain suite, which may be in the cache already.
import { join } from 'node:path';
import { providedKinds, provides, readProvides } from '../../src/catalogue/provides.js';
import { installedBy } from '../../src/maintain/installed.js';
import { loadListing } from '../../src/project/listing.js';
import { loadProject } from '../../src/project/load.js';
import { build, checkout, cli } from '../support/cli.js';
import { inFirmware, manifestWith } from '../support/recipes.js';
import { rows } from '../toolchains/rows.js';

const { RECIPES_ROW: row, RECIPES_COMPILER: compiler = 'clang', RECIPES_LIBC: libc = 'musl' } = process.env;
const { target, toolchain } = row
  ? rows.find(({ name }) => name === row)
  : { target: { cpu: 'cortex-a9', hardening: 'full' }, toolchain: { compiler, libc } };
const only = process.env.RECIPES_ONLY?.split(/[ ,]+/);
const catalogue = loadListing([]).packages.filter(
  ({ name, kind }) => kind === 'target' && (only?.includes(name) ?? true),
);

/** The pkg-config module of each library that has no program of its own. A file of probes/ has the same name. */
const modules = {
  'alsa-lib': 'alsa',
  freetype: 'freetype2',
  libevent: 'libevent',
  libffi: 'libffi',
  libnl: 'libnl-route-3.0',
  libpng: 'libpng',
  lzo: 'lzo2',
  pixman: 'pixman-1',
  popt: 'popt',
  zlib: 'zlib',
};

const probeOf = (name) => ({
  source: { path: join(checkout, 'test/recipes/probes') },
  depends: [name],
  script: `
    $CC $CPPFLAGS $CFLAGS $LDFLAGS -o probe ${modules[name]}.c $(pkg-config --cflags --libs ${modules[name]})
    install -D probe "$DESTDIR/usr/bin/probe"`,
});

const firmwareWith = (packages) =>
  manifestWith({ busybox: {}, ...packages }, {}, { target, toolchain, rootfs: { formats: ['cpio'] } });

const builds = catalogue.flatMap(({ name, versions }) => versions.map((version) => [name, version]));

// Each has a firmware of its own, which shows that its recipe names all that it needs to run.
describe.each(builds)('%s %s', (name, version) => {
  const manifest = firmwareWith({ [name]: { version }, ...(modules[name] && { probe: probeOf(name) }) });

  test('builds, and works under QEMU', async () => {
    const { smoke } = loadProject(manifest).packages.get(name).recipe;
    const script = `{ ${smoke}\n} >&2 || exit 1\n${modules[name] ? 'probe\n' : ''}echo works`;
    expect(await inFirmware(manifest, script)).toBe('works\n');
  });

  test('gives the same bytes in a second build', async () => {
    const { status, stdout, stderr } = await cli(['verify', manifest, '--only', name]);
    expect({ status, printed: status === 0 ? '' : stdout + stderr }).toEqual({ status: 0, printed: '' });
  });
});

test.each(catalogue)('$name installs all that its provides.yaml lists', async ({ name, file }) => {
  const listed = readProvides(file, []) ?? {};
  const installed = await installedBy(loadProject(firmwareWith({ [name]: {} })), name);
  const needs = providedKinds.flatMap((kind) => (listed[kind] ?? []).map((each) => ({ kind, name: each })));
  const inFolder = (need) => need.name.endsWith('/') && installed.headers.some((each) => each.startsWith(need.name));
  expect(needs.filter((need) => !provides(installed, need) && !inFolder(need))).toEqual([]);
});

test('one root filesystem holds them all', async () => {
  const manifest = firmwareWith(Object.fromEntries(catalogue.map(({ name }) => [name, {}])));
  const { output, warnings } = await build(manifest, ['--only', 'rootfs']);
  expect(output('cpio.gz')).toBeDefined();
  expect(warnings).toEqual([]);
});
