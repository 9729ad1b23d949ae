import type { Package, Project } from '../../load/project/project.js';
import { type Input, shippedScript } from '../stage.js';

/** The tool group with which the compiler cache sees what a compiler reads. */
export const tracerTools = 'strace';

/** The program's path in /stage. */
export const compilerCacheProgram = 'compile.pl';

/**
 * The name of a local package's compiler cache, and the program that serves it. That is an input whether the cache is on
 * or not, so that no result which an earlier form of it had a part in is ever found again.
 */
export function compilerCacheOf(
  { target }: Project,
  { name, recipe: { source } }: Package,
): { name: string; inputs: Record<string, Input> } | undefined {
  if (source?.kind !== 'folder') return undefined;
  return {
    name: JSON.stringify([target.id, name, source.folder]),
    inputs: { [compilerCacheProgram]: shippedScript('images/scripts/compiler-cache/compile.pl') },
  };
}
