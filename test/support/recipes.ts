import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { checkout, cli } from './cli.js';
import { folderWith } from './folders.js';

/** Writes a manifest for the quick start's target, with these packages and other keys, beside these files. */
export function manifestWith(packages, files = {}, keys = {}) {
  const manifest = stringify({ name: 'trial', target: { cpu: 'cortex-a9', hardening: 'full' }, packages, ...keys });
  return join(folderWith({ ...files, 'manifest.yaml': manifest }), 'manifest.yaml');
}

/** Keys that keep a package's stage from being found in the cache. */
export const fresh = () => ({ env: { FRESH: randomUUID() } });

/** Builds one package, named `subject`, and gives the status and what was printed. */
export function buildAlone(recipe, files = {}, others = {}) {
  const manifest = manifestWith({ subject: { ...recipe, env: { ...fresh().env, ...recipe.env } }, ...others }, files);
  return cli(['build', manifest, '--only', 'subject', '--verbose']);
}

/** Runs shell in the firmware under QEMU, which must succeed, and gives its output. */
export async function inFirmware(manifest, script) {
  const { status, stdout, stderr } = await cli(['run', manifest, '--', 'sh', '-ec', script]);
  if (status !== 0) throw new Error(`"${script}" ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** The source of a built-in recipe, such as audio/jack2, in the long form. */
export function sourceOf(recipe) {
  const { downloads } = parse(readFileSync(join(checkout, 'recipes/packages', recipe, 'recipe.lock.yaml'), 'utf8'));
  const [, { url, sha256, apt, snapshot }] = Object.entries(downloads).find(([entry]) => entry.startsWith('debian:'));
  return { url, sha256, apt, snapshot };
}

/** The files of a tiny project, as if they were in the folder `system`. */
export function tinyProject(system, convert = (text) => text) {
  return ['sources', system].flatMap((name) => {
    const folder = join(checkout, 'test/fixtures/build-systems', name);
    return readdirSync(folder).map((file) => [`${system}/${file}`, convert(readFileSync(join(folder, file), 'utf8'))]);
  });
}
