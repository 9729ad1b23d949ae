import type { Tree } from '../../formats/text-tree.js';
import type { Search } from './detection-rules.js';
import { InputFailure } from '../../base/errors.js';
import { withinSeconds } from '../../base/system/time-limit.js';

export interface Finding {
  path: string;
  /** The first group that matched. */
  value: string;
}

/** Ample for the largest source that is read. */
const searchSeconds = 20;

function findIn(tree: Tree, { in: files, find }: Search): Finding[] {
  return [...tree].flatMap(([path, text]) => {
    if (!files.test(path)) return [];
    const matches = find ? [...text.matchAll(find)] : [[]];
    return matches.map(([, ...groups]) => ({ path, value: groups.find(Boolean) ?? '' }));
  });
}

export function findAll(tree: Tree, searches: Search[] = []): Finding[] {
  const late = ({ in: files, find = files }: Search): Error =>
    new InputFailure(
      `the search for /${find.source}/ took over ${searchSeconds} s. In its signs.yaml, avoid a repeat inside a repeat, such as (a+)+.`,
    );
  return searches.flatMap((search) =>
    withinSeconds(
      searchSeconds,
      () => findIn(tree, search),
      () => late(search),
    ),
  );
}
