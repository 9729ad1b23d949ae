import type { Package } from '../../load/project/project.js';

/** A package of the user's or the catalogue's, which is neither the toolchain, a kernel nor a bootloader. */
export function isOrdinary({ kind, inToolchain, recipe }: Package): boolean {
  return kind === 'target' && !inToolchain && !recipe['boot-files']?.length;
}

export const isCompiled = ({ recipe }: Package): boolean => recipe.compiler?.value !== 'none';

/** Whether its source is the user's own, in a folder or a repository. */
export const hasHistory = ({ recipe }: Package): boolean => ['folder', 'checkout'].includes(recipe.source?.kind ?? '');
