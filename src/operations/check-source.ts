import { readFileSync } from 'node:fs';
import { failureOf, fetcherOf, lockFormats } from '../dependencies/dependencies.js';
import { LockFault, type Obtain } from '../dependencies/lock-format.js';
import { checkCompiler, checkOverride, checkPaths } from '../dependencies/source-checks.js';
import { UnavailableFailure } from '../errors.js';
import { dependenciesOf } from '../plan/recipe-stage.js';
import type { Package } from '../project/project.js';
import type { Source } from '../recipe/source.js';
import type { Workshop } from '../runner/workshop.js';

/** Whether the stage may see other files of this kind than the source has. Its own tools then judge them. */
function mayChange({ recipe: { patches = [], steps = {} } }: Package, files: RegExp): boolean {
  const touches = (file: string): boolean =>
    [...readFileSync(file, 'latin1').matchAll(/^(?:\+\+\+|---) (\S+)/gm)].some(([, path = '']) => files.test(path));
  const early = Object.entries(steps).filter(([key]) => !/install|after-build/.test(key));
  return (
    patches.some((patch) => !('file' in patch) || touches(patch.file)) ||
    early.some(([key, scripts]) => scripts?.some(({ kind }) => kind === 'text' || key.includes('-')))
  );
}

async function checkLock(item: Package, workshop: Workshop): Promise<void> {
  const input = dependenciesOf(item);
  if (!input) return;
  const [format, lock] = [lockFormats[input.lockFile], await workshop.inputs.lockOf(input)];
  if (mayChange(item, format.reads)) return;
  checkPaths(lock, item);
  checkOverride(lock, item);
  const fetch = fetcherOf(input, lock, await workshop.downloads());
  // The stage that needs a missing file reports it.
  const obtain: Obtain = (file) =>
    fetch(file).catch((error: unknown) => {
      if (error instanceof UnavailableFailure) return undefined;
      throw error;
    });
  await checkCompiler({ lock, format, obtain }, workshop.project, item);
}

/** Throws an InputFailure with the first mistake, or an UnavailableFailure if the source is not to be had. */
export async function checkSource(item: Package, source: Source, workshop: Workshop): Promise<void> {
  try {
    await checkLock(item, workshop);
  } catch (error) {
    throw error instanceof LockFault ? failureOf(error, { owner: item.name, at: item.at, source }) : error;
  }
}
