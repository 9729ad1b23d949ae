// npm run update [NAME…]: moves the outdated built-in recipes, or these, to what Debian has now. Then it builds and tries
// those that moved and the packages that are built with them.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Catalogue } from '../dist/load/catalogue/catalogue.js';
import { readImageLock } from '../dist/load/catalogue/host-image.js';
import { errorMessage } from '../dist/base/errors.js';
import { leftUnfixed } from '../dist/commands/outdated/debian-fixes.js';
import { findOutdated, subjectsOfCatalogue } from '../dist/commands/outdated/outdated.js';
import { Downloads } from '../dist/fetch/downloads.js';
import { describePinChange } from '../dist/fetch/locks/pinning.js';
import { shipped } from '../dist/base/installation.js';
import { readSettings } from '../dist/base/system/settings.js';
import { unknownWord } from '../dist/base/text/nearest.js';
import { cataloguePage, withPackageTable } from './catalogue-page.js';
import { moveRecipe, withDependents } from './move-pins.js';

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Gives the names of the recipes that moved. */
async function moveAll(names: string[]): Promise<string[]> {
  const { recipes } = new Catalogue([], []);
  const unknown = names.find((name) => !recipes.has(name));
  if (unknown) throw new Error(unknownWord('recipe', unknown, [...recipes.keys()]));
  const settings = readSettings();
  const downloads = new Downloads({ ...settings, folder: settings.downloadFolder });
  const pinning = { downloads, suite: readImageLock().suite, warn: console.error };
  const subjects = subjectsOfCatalogue([]).filter(({ name }) => names.length === 0 || names.includes(name));
  const { outdated, unchecked } = await findOutdated(subjects, pinning);
  for (const { name, reason } of unchecked) console.error(`${name}: not checked, since ${reason}.`);

  const moved: string[] = [];
  for (const { name, file } of recipes.values()) {
    const changes = outdated.filter((each) => each.name === name && each.change !== 'unpatched');
    if (changes.length === 0) continue;
    try {
      for (const change of await moveRecipe(file, changes, pinning))
        console.log(`${name}: ${describePinChange(change)}`);
      moved.push(name);
    } catch (error) {
      fail(`${name}: ${errorMessage(error)}`);
    }
  }
  // A recipe that takes only some of Debian's patches, or none, would otherwise look current without the new ones.
  const now = subjectsOfCatalogue([]);
  for (const { name, version, change, newest, fixes } of outdated) {
    if (change === 'version' || (change === 'patches' && !moved.includes(name))) continue;
    const recipe = now.find((each) => each.name === name && each.version === version)?.recipe ?? {};
    const left = fixes ? await leftUnfixed(fixes, recipe, downloads) : ['whatever it fixes'];
    if (left.length > 0) fail(`${name}: add the patches of ${newest} for ${left.join(', ')} to the recipe.`);
  }
  return moved;
}

function tryMoved(moved: string[]): void {
  const catalogue = new Catalogue([], []);
  const isInternal = (name: string): boolean => catalogue.recipe(name)?.internal ?? false;
  const internal = moved.filter(isInternal);
  if (internal.length > 0)
    console.log(`For ${internal.join(', ')}, run "npm run test:toolchains" or "npm run test:boot".`);
  const only = withDependents(catalogue, moved).filter(
    (name) => !isInternal(name) && (catalogue.recipe(name)?.kind ?? 'target') === 'target',
  );
  if (only.length === 0) return;
  const args = ['run', 'test:recipes', '--', '--runTestsByPath', 'test/recipes/catalogue.test.ts'];
  const line = `RECIPES_ONLY=${only.join()} npm ${args.join(' ')}`;
  console.log(line);
  const env = { ...process.env, RECIPES_ONLY: only.join() };
  const { status } = spawnSync('npm', args, { cwd: shipped('.'), env, stdio: 'inherit' });
  if (status !== 0) fail(`The pins have moved, and the trial failed. Mend the recipes, then run:\n${line}`);
}

try {
  const moved = await moveAll(parseArgs({ allowPositionals: true }).positionals);
  if (moved.length === 0) console.log('No pin moved.');
  else {
    writeFileSync(cataloguePage, withPackageTable(readFileSync(cataloguePage, 'utf8')));
    tryMoved(moved);
  }
} catch (error) {
  fail(errorMessage(error));
}
