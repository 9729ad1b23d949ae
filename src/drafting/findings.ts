import type { Tree } from '../archives/text-tree.js';
import type { Search } from '../catalogue/signs.js';

export interface Finding {
  path: string;
  /** The first group that matched. */
  value: string;
}

export function findAll(tree: Tree, searches: Search[] = []): Finding[] {
  return searches.flatMap(({ in: files, find }) =>
    [...tree].flatMap(([path, text]) => {
      if (!files.test(path)) return [];
      const matches = find ? [...text.matchAll(find)] : [[]];
      return matches.map(([, ...groups]) => ({ path, value: groups.find(Boolean) ?? '' }));
    }),
  );
}
