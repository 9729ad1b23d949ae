// Builds every package of the catalogue and tries it under QEMU. Stages are cached, so a run that is stopped resumes.
// RECIPES_ONLY lists the only packages to try. RECIPES_COMPILER and RECIPES_LIBC choose another toolchain, and
// RECIPES_ROW takes the target and toolchain of a row of the toolchain suite, which may be in the cache already.
// A package that refuses the toolchain is tried with GCC and glibc on AArch64.
import { providedKinds, provides, readProvides } from '../../src/load/catalogue/provides.js';
import { installedBy } from '../../maintain/installed.js';
import { accepts, trialOf, usualTrial } from '../../maintain/trial-toolchains.js';
import { loadListing } from '../../src/load/project/listing.js';
import { loadProject } from '../../src/load/project/load.js';
import { build, expectSuccess } from '../support/cli.js';
import { manifestWith } from '../support/recipes.js';
import { dependsOnWholeTool } from '../support/whole-tool.js';
import { rows } from '../toolchains/rows.js';

const { RECIPES_ROW: row, RECIPES_COMPILER: compiler = 'clang', RECIPES_LIBC: libc = 'musl' } = process.env;
const asked = row ? rows.find(({ name }) => name === row) : { ...usualTrial, toolchain: { compiler, libc } };
const only = process.env.RECIPES_ONLY?.split(/[ ,]+/);
const catalogue = loadListing([]).packages.filter(
  ({ name, kind }) => kind === 'target' && (only?.includes(name) ?? true),
);

/** What a package needs to be told before it installs anything. */
const entries = { 'linux-firmware': { options: { raspberrypi: true } } };

async function passes(manifest, names) {
  await expectSuccess(['test', manifest, ...names.flatMap((name) => ['--only', name])]);
}

/** With BusyBox, and with the packages that the recipes name for their needs at run time. Also for those of `probed`'s probes. */
function firmwareWith(packages, { target, toolchain }, probed = []) {
  const holding = (all) =>
    manifestWith({ busybox: {}, ...all }, {}, { target, toolchain, rootfs: { formats: ['cpio'] } });
  const alone = loadProject(holding(packages));
  const ofProbes = probed
    .flatMap((name) => alone.packages.get(name).recipe.probe?.needs ?? [])
    .map(({ name, value: { options = [] } }) => {
      const set = Object.fromEntries(options.map((option) => [option.name, option.value.value]));
      return [name, { ...packages[name], options: { ...packages[name]?.options, ...set } }];
    });
  const all = { ...packages, ...Object.fromEntries(ofProbes) };
  const { contents } = ofProbes.length > 0 ? loadProject(holding(all)) : alone;
  const needs = contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []).flatMap(({ needs = [] }) => needs);
  const suppliers = needs.flatMap(({ value }) => (value && value.from ? [[value.from, {}]] : []));
  return holding({ ...Object.fromEntries(suppliers), ...all });
}

const builds = catalogue.flatMap((item) => item.versions.map((version) => [item.name, version]));

// Each has a firmware of its own, which shows that its recipe names all that it needs to run.
describe.each(builds)('%s %s', (name, version) => {
  const manifest = firmwareWith({ [name]: { ...entries[name], version } }, trialOf(name, asked), [name]);

  test('builds, and works under QEMU', () => passes(manifest, [name]));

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
  const names = catalogue.map(({ name }) => name).filter((name) => accepts(asked, name));
  const manifest = firmwareWith(Object.fromEntries(names.map((name) => [name, entries[name] ?? {}])), asked, names);
  const { output, warnings } = await build(manifest, ['--only', 'rootfs']);
  expect(output('cpio.gz')).toBeDefined();
  expect(warnings).toEqual([]);
  await passes(manifest, []);
});
