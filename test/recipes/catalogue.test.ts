// Builds every package of the catalogue and tries it under QEMU. Stages are cached, so a run that is stopped resumes.
// RECIPES_ONLY lists the only packages to try. RECIPES_COMPILER and RECIPES_LIBC choose another toolchain, and
// RECIPES_ROW takes the target and toolchain of a row of the toolchain suite, which may be in the cache already.
// A package that refuses the toolchain is tried with GCC and glibc on AArch64.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { providedKinds, provides, readProvides } from '../../src/load/catalogue/provides.js';
import { installedBy } from '../../maintain/installed.js';
import { accepts, trialOf, usualTrial } from '../../maintain/trial-toolchains.js';
import { loadListing } from '../../src/load/project/listing.js';
import { loadProject } from '../../src/load/project/load.js';
import { build, checkout, expectSuccess } from '../support/cli.js';
import { manifestWith } from '../support/recipes.js';
import { dependsOnWholeTool } from '../support/whole-tool.js';
import { rows } from '../toolchains/rows.js';

const { RECIPES_ROW: row, RECIPES_COMPILER: compiler = 'clang', RECIPES_LIBC: libc = 'musl' } = process.env;
const asked = row ? rows.find(({ name }) => name === row) : { ...usualTrial, toolchain: { compiler, libc } };
const only = process.env.RECIPES_ONLY?.split(/[ ,]+/);
const catalogue = loadListing([]).packages.filter(
  ({ name, kind }) => kind === 'target' && (only?.includes(name) ?? true),
);

const probes = join(checkout, 'test/recipes/probes');

/**
 * A library that has no program of its own has one in probes/, which becomes the package probe-NAME. It is linked with
 * all that the library provides, unless a comment says "pkg-config: NAME". Others may add "flags: FLAG" and "depends: { … }".
 */
function probeOf({ name, file }) {
  const source = readdirSync(probes).find((each) => each.replace(/\.c(pp)?$/, '') === name);
  if (!source) return {};
  const stated = (key) => new RegExp(`^// ${key}: (.*)`, 'm').exec(readFileSync(join(probes, source), 'utf8'))?.[1];
  const { 'pkg-config': all = [], libraries = [] } = readProvides(file, []) ?? {};
  const modules = stated('pkg-config')?.split(' ') ?? all;
  const compile = source.endsWith('.c') ? '$CC $CFLAGS' : '$CXX $CXXFLAGS';
  const flags = modules.length > 0 ? `$(pkg-config --cflags --libs ${modules.join(' ')})` : `-l${libraries[0]}`;
  const script = `${compile}${stated('flags') ? ` ${stated('flags')}` : ''} $CPPFLAGS $LDFLAGS -o probe ${source} ${flags}
    install -D probe "$DESTDIR/usr/bin/probe-${name}"`;
  const others = readdirSync(probes).filter((each) => each !== source && !each.endsWith('.h'));
  const depends = { [name]: {}, ...parse(stated('depends') ?? '{}') };
  const recipe = { source: { path: probes, exclude: others }, depends, script, smoke: `probe-${name}` };
  return { [`probe-${name}`]: recipe };
}

/** What a package needs to be told before it installs anything. */
const entries = { 'linux-firmware': { options: { raspberrypi: true } } };

async function passes(manifest, names) {
  await expectSuccess(['test', manifest, ...names.flatMap((name) => ['--only', name])]);
}

/** With BusyBox, and with the packages that the recipes name for their needs at run time. */
function firmwareWith(packages, { target, toolchain }) {
  const holding = (all) =>
    manifestWith({ busybox: {}, ...all }, {}, { target, toolchain, rootfs: { formats: ['cpio'] } });
  const { contents } = loadProject(holding(packages));
  const needs = contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []).flatMap(({ needs = [] }) => needs);
  const suppliers = needs.flatMap(({ value }) => (value && value.from ? [[value.from, {}]] : []));
  return holding({ ...Object.fromEntries(suppliers), ...packages });
}

const builds = catalogue.flatMap((item) => item.versions.map((version) => [item.name, version, item]));

// Each has a firmware of its own, which shows that its recipe names all that it needs to run.
describe.each(builds)('%s %s', (name, version, item) => {
  const packages = { [name]: { ...entries[name], version }, ...probeOf(item) };
  const manifest = firmwareWith(packages, trialOf(name, asked));

  test('builds, and works under QEMU', () => passes(manifest, Object.keys(packages)));

  test('gives the same bytes in a second build', async () => {
    await expectSuccess(['verify', manifest, '--only', name]);
  });
});

test.each(catalogue)('$name installs all that its provides.yaml lists', async ({ name, file }) => {
  const listed = readProvides(file, []) ?? {};
  const installed = await installedBy(
    loadProject(firmwareWith({ [name]: entries[name] ?? {} }, trialOf(name, asked))),
    name,
  );
  const needs = providedKinds.flatMap((kind) => (listed[kind] ?? []).map((each) => ({ kind, name: each })));
  const inFolder = (need) => need.name.endsWith('/') && installed.headers.some((each) => each.startsWith(need.name));
  expect(needs.filter((need) => !provides(installed, need) && !inFolder(need))).toEqual([]);
});

test('one root filesystem holds them all, and they work together', async () => {
  // Its manifest grows with the catalogue.
  dependsOnWholeTool();
  const all = catalogue
    .filter(({ name }) => accepts(asked, name))
    .map((item) => ({ [item.name]: entries[item.name] ?? {}, ...probeOf(item) }));
  const manifest = firmwareWith(Object.assign({}, ...all), asked);
  const { output, warnings } = await build(manifest, ['--only', 'rootfs']);
  expect(output('cpio.gz')).toBeDefined();
  expect(warnings).toEqual([]);
  await passes(manifest, []);
});
