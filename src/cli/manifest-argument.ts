import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputFailure } from '../base/errors.js';
import { quoted } from '../base/text/nearest.js';
import { quote } from '../formats/shell-words.js';
import { follow, plainPath } from '../base/yaml/paths.js';
import { kindOf } from '../base/yaml/scalars.js';

export const usualManifest = 'manifest.yaml';

/** Expands a leading "~", which a shell leaves alone in `--output=~/out`. */
export function pathArgument(typed: string): string {
  const path = kindOf(typed) ? typed : plainPath(typed);
  // Node's own functions would drop "link/.." from the path.
  return follow('.', path) === resolve(path) ? path : follow('.', path);
}

function manifestIn(folder: string): string | undefined {
  return [usualManifest, 'manifest.yml'].map((name) => join(folder, name)).find((file) => kindOf(file) === 'file');
}

/** A folder stands for the manifest in it. */
export function findManifest(typed: string): string {
  const path = pathArgument(typed);
  return manifestIn(path === usualManifest ? '.' : path) ?? path;
}

const isName = (word: string): boolean =>
  !/\/|\.(ya?ml|json)$/i.test(word) && kindOf(word) !== 'file' && /^\w/.test(word);

/** For a command that takes names after the manifest. In `shell busybox`, the manifest is left out. */
export function manifestAndNames(first: string, names: string[] = []): [string, ...string[]] {
  const usual = manifestIn('.');
  return usual && isName(first) ? [usual, first, ...names] : [first, ...names];
}

/** As `manifestAndNames`, for a command that takes at most one name. */
export function manifestAndName(first: string, name: string | undefined): [string, ...string[]] {
  return name === undefined ? manifestAndNames(first) : [first, name];
}

/** Says what to type when the manifest was left out and there is none, or when another word stands in its place. */
export function requireManifest(manifest: string): void {
  if (manifest === usualManifest && !kindOf(manifest)) {
    const others = readdirSync('.').filter((name) => /(?<!\.lock)\.ya?ml$/.test(name));
    const such = others.length > 0 ? ` (${others.sort().slice(0, 8).map(quote).join(', ')})` : '';
    const remedy = `Name the manifest after the command${such}, or write one with "embtk-docker init".`;
    throw new InputFailure(`there is no file ${usualManifest} in this folder. ${remedy}`);
  }
  if (isName(manifest) && manifestIn('.')) {
    const remedy = `"build --only ${quote(manifest)}" builds a package, and "run -- ${quote(manifest)}" runs a program.`;
    throw new InputFailure(
      `there is no manifest ${quoted(manifest)}. Leave it out to use ${manifestIn('.')}. ${remedy}`,
    );
  }
}
