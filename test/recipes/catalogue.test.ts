// Builds every package of the catalogue and tries it under QEMU. Stages are cached, so a run that is stopped resumes.
// RECIPES_COMPILER and RECIPES_LIBC choose another toolchain than the quick start's.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadListing } from '../../src/manifest/listing.js';
import { loadProject } from '../../src/manifest/load.js';
import { build, checkout, cli } from '../support/cli.js';
import { inFirmware, manifestWith } from '../support/recipes.js';

const toolchain = { compiler: process.env.RECIPES_COMPILER ?? 'clang', libc: process.env.RECIPES_LIBC ?? 'musl' };
const probes = join(checkout, 'test/recipes/probes');
const firmwareWith = (packages) =>
  manifestWith({ busybox: {}, ...packages }, {}, { toolchain, recipes: [probes], rootfs: { formats: ['cpio'] } });
const smokeOf = (manifest, name) => loadProject(manifest).packages.get(name).recipe.smoke;

const catalogue = loadListing([]).packages.filter(({ kind }) => kind === 'target');
const names = catalogue.map(({ name }) => name);
const everything = firmwareWith(Object.fromEntries([...names, 'probes'].map((name) => [name, {}])));

describe('builds', () => {
  test.each(names)('%s', (name) => build(everything, ['--only', name]));

  test('one root filesystem that holds them all', () => build(everything, ['--only', 'rootfs']));
});

describe('passes its smoke command', () => {
  test.each(names)('%s', (name) => inFirmware(everything, smokeOf(everything, name)));

  const otherVersions = catalogue.flatMap(({ name, versions }) => versions.slice(1).map((version) => [name, version]));
  test.each(otherVersions)('%s %s', (name, version) => {
    const manifest = firmwareWith({ [name]: { version } });
    return inFirmware(manifest, smokeOf(manifest, name));
  });
});

describe('works in a program that links with it', () => {
  const modules = readdirSync(probes).flatMap((file) => (file.endsWith('.c') ? [file.slice(0, -2)] : []));
  test.each(modules)('%s', (module) => inFirmware(everything, `/usr/libexec/probes/${module}`));
});

describe('gives the same bytes in a second build', () => {
  test.each(names)('%s', async (name) => {
    const { status, stdout, stderr } = await cli(['verify', everything, '--only', name]);
    expect({ status, printed: status === 0 ? '' : stdout + stderr }).toEqual({ status: 0, printed: '' });
  });
});
