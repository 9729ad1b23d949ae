import { basename, join } from 'node:path';
import { byCodeUnit } from '../../base/system/digest.js';
import { shipped } from '../../base/installation.js';
import { namesIn } from '../../base/system/files.js';
import { kindOf } from '../../base/yaml/scalars.js';

export const builtInFolder = shipped('recipes');

/** The folders in which data is looked for, in order. The built-in one is last, unless it is already among them. */
export function searchPath(folders: readonly string[]): string[] {
  return [...new Set([...folders, builtInFolder])];
}

const visibleIn = (folder: string): string[] => namesIn(folder).filter((name) => !name.startsWith('.'));

/** The files of one name, in the order of the search. The first is the one that counts. */
export type Candidates = [string, ...string[]];

/** Finds each file NAME + `extension` of these folders. The names are in order. */
export function filesByName(folders: string[], extension: string): Map<string, Candidates> {
  const found = new Map<string, Candidates>();
  for (const folder of folders) {
    for (const fileName of visibleIn(folder)) {
      const [name, file] = [fileName.slice(0, -extension.length), join(folder, fileName)];
      if (!fileName.endsWith(extension) || kindOf(file) !== 'file') continue;
      const earlier = found.get(name);
      found.set(name, earlier ? [...earlier, file] : [file]);
    }
  }
  return new Map([...found].sort(([a], [b]) => byCodeUnit(a, b)));
}

export interface RecipeFile {
  name: string;
  /** The name of the folder above the recipe's own. */
  category: string;
  file: string;
}

/** Finds `fileName` in a folder, in its folders and in theirs. The first of a name wins. */
export function foldersByName(roots: string[], fileName: string): Map<string, RecipeFile> {
  const found = new Map<string, RecipeFile>();
  const visit = (folder: string, category: string, depth: number): void => {
    const [name, file] = [basename(folder), join(folder, fileName)];
    if (kindOf(file) === 'file') found.set(name, found.get(name) ?? { name, category, file });
    else if (depth < 2) for (const each of visibleIn(folder)) visit(join(folder, each), name, depth + 1);
  };
  for (const root of roots) visit(root, 'recipes', 0);
  return found;
}

/** Each `boards/NAME.yaml` of a search path. A board may add folders to the path, so this comes before the rest. */
export function boardFiles(path: string[]): Map<string, Candidates> {
  return filesByName(
    path.map((folder) => join(folder, 'boards')),
    '.yaml',
  );
}
