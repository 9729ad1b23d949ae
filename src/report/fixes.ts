import { basename } from 'node:path';
import { UnavailableFailure } from '../errors.js';
import type { Package } from '../project/project.js';
import type { Patch } from '../recipe/source.js';
import type { Workshop } from '../runner/workshop.js';
import { type Fix, fixesIn } from '../archives/patch-fixes.js';
import { byCodeUnit } from '../system/digest.js';
import { sourceHolders } from './ingredients.js';

/** The vulnerabilities that a package's patches fix, each once and in order of name. */
export async function fixesOf(item: Package, workshop: Workshop): Promise<Fix[]> {
  const read = async (patch: Patch): Promise<Fix[]> => {
    const name = 'pin' in patch ? patch.pin.file : basename(patch.file);
    let file;
    try {
      file = 'pin' in patch ? await (await workshop.downloads()).fetch(patch.pin) : patch.file;
    } catch (error) {
      // A build that came from a registry has no downloads.
      if (!(error instanceof UnavailableFailure)) throw error;
      const message = `${name} is not downloaded, so the vulnerabilities that it fixes are not recorded. Run "fetch" first.`;
      workshop.report({ kind: 'warning', message });
      return [];
    }
    return fixesIn(patch, file).catch(() => {
      const message = `${name} cannot be read for the vulnerabilities that it fixes. Name them in "fixed-cves" of ${item.name}.`;
      if (!item.recipe['fixed-cves']) workshop.report({ kind: 'warning', message });
      return [];
    });
  };
  const recipes = sourceHolders(workshop.project, item).map(({ recipe }) => recipe);
  const found = await Promise.all(recipes.flatMap(({ patches = [] }) => patches.map(read)));
  const stated = recipes.flatMap((recipe) => recipe['fixed-cves'] ?? []).map((id): Fix => ({ id }));
  const byName = new Map([...found.flat(), ...stated].reverse().map((fix) => [fix.id, fix]));
  return [...byName.values()].sort((a, b) => byCodeUnit(a.id, b.id));
}
