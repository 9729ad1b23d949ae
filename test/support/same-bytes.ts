import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../src/base/system/settings.js';
import { build, checkout } from './cli.js';
import { folderWith } from './folders.js';

export const quickstartManifest = `${checkout}examples/quickstart/manifest.yaml`;
export const sumsIn = (folder) => readFileSync(join(folder, 'SHA256SUMS'), 'utf8');

/** The quick start as the checkout builds it on the engine of the tests. */
export async function referenceBuild() {
  const output = folderWith();
  const { stages } = await build(quickstartManifest, ['--output', output]);
  return { stages: stages.map(({ name }) => name), sums: sumsIn(output) };
}

/** Settings for a copy of the stage cache, so that what another engine builds never reaches the shared one. */
export function copiedCache({ empty = false } = {}) {
  const { cacheFolder, downloadFolder } = readSettings();
  const folder = folderWith();
  mkdirSync(join(folder, 'v1'));
  // Archives are only ever replaced, never written to, so links serve. Where they cannot be made, cp copies.
  const copy = (options, name) => execFileSync('cp', [options, join(cacheFolder, 'v1', name), join(folder, 'v1')]);
  for (const name of empty ? [] : ['keys', 'archives']) {
    try {
      copy('-Rl', name);
    } catch {
      copy('-Rf', name);
    }
  }
  return { EMBTK_CACHE_DIR: folder, EMBTK_DOWNLOAD_DIR: downloadFolder };
}

/**
 * Builds the quick start on another engine, and expects the reference's bytes. It makes the host image and runs a C
 * and a C++ package, the root tree, the four formats and the SDK's sysroot there. With EMBTK_TEST_EVERY_STAGE set,
 * it runs every stage. Gives the settings that it used.
 */
export async function expectSameBytes(engineSettings) {
  const reference = await referenceBuild();
  const empty = Boolean(process.env.EMBTK_TEST_EVERY_STAGE);
  const quick = /^(sensor|worker|rootfs.*|sdk-(packages|sysroot|setup))$/;
  const again = reference.stages.filter((name) => empty || quick.test(name));
  const env = { ...engineSettings, ...copiedCache({ empty }) };
  const output = folderWith();
  const args = ['--output', output, ...again.flatMap((name) => ['--rebuild', name])];
  const { built } = await build(quickstartManifest, args, { env });
  expect(again.length).toBeGreaterThanOrEqual(10);
  expect(built).toEqual(again);
  expect(sumsIn(output)).toBe(reference.sums);
  return env;
}
