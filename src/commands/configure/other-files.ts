import { join, relative } from 'node:path';
import { Catalogue } from '../../load/catalogue/catalogue.js';
import { builtInFolder } from '../../load/catalogue/look-up.js';
import { readText } from '../../base/yaml/text-file.js';
import type { Draft } from './draft.js';

/**
 * The present text of the user's other files that the menus are made from: those that a manifest extends, and the data in
 * its `recipes` folders. The folders are listed anew, so a new recipe shows. The names start from the current folder.
 */
export function otherFiles({ inherited, project }: Draft): Map<string, string | undefined> {
  const { recipes, boards, formats, folders } = new Catalogue(project.folders, []);
  const files = [
    ...inherited,
    ...[...recipes.values()].map(({ file }) => file),
    ...[...boards.values(), ...formats.values()].flat(),
    ...folders.map((folder) => join(folder, 'cpus.yaml')),
  ];
  const own = files.filter((file) => !file.startsWith(join(builtInFolder, '/')));
  return new Map(own.map((file) => [relative('', file), readText(file, [])]));
}
