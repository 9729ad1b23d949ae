// Which packages keep debugging information, and where that information says their sources are.
import type { Package, Project } from '../../load/project/project.js';
import { hasHistory, isCompiled, isOrdinary } from './traits.js';
import { folders } from '../stage.js';

/** Every stage builds in the same folders, so each package's are renamed: gdb could not tell two `main.c` apart. */
export const recordedFolder = ({ name }: Package): string => `/usr/src/debug/${name}`;

/** The last flag that chooses how much debugging information there is. */
function statedLevel({ target }: Project, { recipe }: Package): string | undefined {
  const own = [...(recipe.cflags ?? []), ...(recipe.cxxflags ?? [])].map(({ value }) => value);
  return [...target.cflags, ...own]
    .flatMap((flags) => flags.split(/\s+/))
    .findLast((flag) => /^-g((gdb)?\d?|dwarf(-\d)?|line-tables-only)$/.test(flag));
}

export function keepsDebugInfo(project: Project, item: Package): boolean {
  if (!isOrdinary(item) || !isCompiled(item)) return false;
  const level = statedLevel(project, item);
  return level === undefined ? hasHistory(item) : !level.endsWith('0');
}

/** What the compiler drivers add for such a package. None of it changes the code. */
export function debugFlags(project: Project, item: Package): { compile: string[]; link: string[] } {
  if (!keepsDebugInfo(project, item)) return { compile: [], link: [] };
  const renamed = [folders.source, folders.objects].map(
    (folder) => `-fdebug-prefix-map=${folder}=${folder.replace('/build', recordedFolder(item))}`,
  );
  // DWARF 5 holds a hash of each source file, and columns move with spacing. With either, any edit would change the
  // images.
  const level = statedLevel(project, item) === undefined ? ['-gdwarf-4', '-gno-column-info'] : [];
  return { compile: [...level, '-gno-record-gcc-switches', ...renamed], link: ['-Wl,--build-id=sha1'] };
}
