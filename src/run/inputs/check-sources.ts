import { InputFailure, UnavailableFailure } from '../../base/errors.js';
import type { Stage } from '../../plan/stage.js';
import type { Source } from '../../load/recipe/source.js';
import type { BuildContext } from '../build-context.js';
import { shipped } from '../../base/installation.js';

/** The catalogue's sources are tested before each release, so checking them would only download them early. */
const isCatalogues = (source: Source): boolean =>
  source.kind === 'download' && source.pin.locked?.namedIn.startsWith(shipped('recipes')) === true;

/** Reading a repository that has no pin would pin it, as a side effect. */
async function isUnpinned(source: Source, context: BuildContext): Promise<boolean> {
  return source.kind === 'checkout' && (await context.checkouts()).pinsOf(source.checkout).length === 0;
}

/**
 * Checks what the sources of these stages require, such as a compiler's version, and throws an InputFailure with the
 * first mistake of each. Returns the names of the packages whose sources could not be fetched.
 */
export async function checkSources(stages: Stage[], context: BuildContext, { mayPin = true } = {}): Promise<string[]> {
  const subjects = stages.flatMap((stage) => {
    const item = context.project.packages.get(stage.name);
    const { source, python, 'lock-file': lockFile } = item?.recipe ?? {};
    return item && source && (lockFile ?? python) && !isCatalogues(source) ? [{ item, source, stage }] : [];
  });
  if (subjects.length === 0) return [];
  const { checkSource } = await import('./check-source.js');
  const unread: string[] = [];
  const problems = subjects.map(async ({ item, source, stage }) => {
    try {
      if (!mayPin && (await isUnpinned(source, context))) unread.push(item.name);
      else await checkSource(item, source, stage, context);
    } catch (error) {
      if (error instanceof InputFailure) return error.problems;
      if (!(error instanceof UnavailableFailure)) throw error;
      unread.push(item.name);
    }
    return [];
  });
  const all = (await Promise.all(problems)).flat();
  if (all.length > 0) throw new InputFailure(all);
  return unread.sort();
}
