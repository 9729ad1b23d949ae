import { errorMessage, InputFailure, UnavailableFailure } from '../../base/errors.js';
import type { Package } from '../../load/project/project.js';
import type { Patch } from '../../load/recipe/source.js';
import type { BuildContext } from '../../run/build-context.js';
import { type Fix, fixedBy, nameOfPatch, type PatchTexts, textsOf } from '../../load/recipe/patch-fixes.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { sourceHolders } from './ingredients.js';

async function fileOf(patch: Patch, context: BuildContext): Promise<string> {
  try {
    return 'pin' in patch ? await (await context.downloads()).fetch(patch.pin) : patch.file;
  } catch (error) {
    if (!(error instanceof UnavailableFailure)) throw error;
    // A build that came from a cache has never downloaded the patches.
    const remedy = 'The report reads each patch for what it fixes. Run "embtk-docker fetch" where it can be had.';
    throw new UnavailableFailure(`${error.message}\n${remedy}`);
  }
}

async function fixesOfOwn({ name, at, recipe }: Package, context: BuildContext): Promise<Fix[]> {
  const read = async (patch: Patch): Promise<PatchTexts[]> => {
    const file = await fileOf(patch, context);
    try {
      return [await textsOf(patch, file)];
    } catch (error) {
      if (recipe['fixed-cves']) return [];
      const mistake = `${nameOfPatch(patch)} cannot be read for what it fixes: ${errorMessage(error)}.`;
      const remedy = `Give ${name} "fixed-cves: [CVE-…]", or "fixed-cves: []" if it fixes none.`;
      throw new InputFailure([{ at, message: `${mistake} ${remedy}` }]);
    }
  };
  const found = fixedBy((await Promise.all((recipe.patches ?? []).map(read))).flat());
  return [...found, ...(recipe['fixed-cves'] ?? []).map((id) => ({ id }))];
}

/** The vulnerabilities that a package's patches fix, each once and in order of name. */
export async function fixesOf(item: Package, context: BuildContext): Promise<Fix[]> {
  const found = await Promise.all(sourceHolders(context.project, item).map((each) => fixesOfOwn(each, context)));
  const once = new Map(
    found
      .flat()
      .reverse()
      .map((fix) => [fix.id, fix]),
  );
  return [...once.values()].sort((a, b) => byCodeUnit(a.id, b.id));
}
