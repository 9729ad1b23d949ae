import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Catalogue } from '../dist/load/catalogue/catalogue.js';
import type { Outdated } from '../dist/commands/outdated/outdated.js';
import { isVersionOf, upstreamVersion } from '../dist/formats/debian-version.js';
import { lockBeside } from '../dist/load/recipe/lock-file.js';
import { openLock } from '../dist/fetch/locks/write-lock.js';
import { type PinChange, pinFile, type Pinning } from '../dist/fetch/locks/pinning.js';
import { withNextVersion } from './next-version.js';

function editVersion(file: string, { version, pinned, newest }: Outdated): void {
  const [from, to] = [upstreamVersion(pinned), upstreamVersion(newest)];
  // A recipe that states no version has its lock's.
  const stated = version ?? from;
  const next = isVersionOf(to, stated) && !isVersionOf(stated, from) ? stated : to.replace(/[+~]/g, '-');
  const lock = openLock(lockBeside(file)).downloads;
  const text = withNextVersion(readFileSync(file, 'utf8'), {
    stated: version ? [stated, next] : [stated, stated],
    release: [from, to],
    lock,
  });
  writeFileSync(file, text);
}

/** Moves one recipe to what Debian has now. After a failure the recipe and its lock are as they were. */
export async function moveRecipe(file: string, changes: Outdated[], pinning: Pinning): Promise<PinChange[]> {
  const saved = [file, lockBeside(file)].map((path) => ({ path, text: existsSync(path) && readFileSync(path) }));
  try {
    for (const change of changes) if (change.change === 'version') editVersion(file, change);
    const moved = (await pinFile(file, () => true, pinning)).filter(({ before, after }) => before !== after);
    const behind = changes.find(({ newest }) => !moved.some(({ after }) => after?.version === newest));
    if (moved.length === 0 || behind?.change === 'version') {
      throw new Error(
        `${behind?.newest} cannot be pinned: it does not download, or the recipe writes out its own pin.`,
      );
    }
    return moved;
  } catch (error) {
    for (const { path, text } of saved) {
      if (text) writeFileSync(path, text);
      else rmSync(path, { force: true });
    }
    throw error;
  }
}

/** These recipes, and all that are built with one of them under any option. */
export function withDependents(catalogue: Catalogue, names: string[]): string[] {
  const needsOf = (name: string): string[] => {
    const recipe = catalogue.recipe(name) ?? {};
    return [recipe, ...(recipe.versions ?? []).map(({ value }) => value), ...(recipe.when ?? [])]
      .flatMap((part) => [part.depends ?? [], part['build-depends'] ?? [], part['host-depends'] ?? []].flat())
      .map((each) => each.name);
  };
  const found = new Set(names);
  for (const name of found) {
    for (const other of catalogue.recipes.keys()) if (needsOf(other).includes(name)) found.add(other);
  }
  return [...found].sort();
}
