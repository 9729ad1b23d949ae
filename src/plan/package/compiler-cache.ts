import type { Package, Project } from '../../load/project/project.js';
import { type Input, shippedScript } from '../stage.js';

/** The tool group with which the compiler cache sees what a compiler reads. */
export const tracerTools = 'strace';

/** The program's path in /stage. */
export const compilerCacheProgram = 'compile.pl';

/**
 * The name of a local package's compiler cache, and the script that serves it. The script is an input even when the
 * cache is off, so that a change to it invalidates every result that it may have produced.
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
