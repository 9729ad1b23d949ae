import { existsSync } from 'node:fs';
import { isAbsolute, join, posix, relative } from 'node:path';
import { folders } from '../../plan/stage.js';
import type { Package } from '../../load/project/project.js';

/** A path that a line number follows, as compilers, linkers, make and CMake write it. */
const place = /(?<=^|[\s[('"])(\/build\/src\/[^:]+|[^\s:[\]()'"]+)(?=:\d)/g;
// eslint-disable-next-line no-control-regex -- A colour starts with an escape.
const betweenColours = /(?<=\x1b\[[\d;]*[mK])/;
const longestLine = 4096;

/**
 * Gives a function that takes each line of a stage's log in turn, and puts the user's own paths in place of the stage's.
 * They are relative to `from`, so that a terminal or an editor can open them.
 */
export function userPaths(item: Package | undefined, from: string = process.cwd()): (line: string) => string {
  const source = item?.recipe.source;
  if (source?.kind !== 'folder') return (line) => line;
  const start = posix.join(folders.source, item?.recipe['source-dir'] ?? '');
  /** The folders that make is in. A parallel make is in several. */
  const entered: string[] = [];
  const own = (path: string): string | undefined => {
    const inside = posix.relative(folders.source, path);
    const file = join(source.folder, inside);
    if (inside.split('/')[0] === '..' || !existsSync(file)) return undefined;
    const near = relative(from, file);
    return near.startsWith('../../') || isAbsolute(near) ? file : near;
  };
  return (line) => {
    const [, verb, folder = ''] = /^\S+: (Entering|Leaving) directory [`'](.*)'$/.exec(line) ?? [];
    if (verb === 'Entering') entered.unshift(folder);
    else if (entered.includes(folder)) entered.splice(entered.indexOf(folder), 1);
    if (line.length > longestLine) return line;
    const bases = [...entered, start, folders.objects];
    const mapped = (path: string): string => bases.map((base) => own(posix.resolve(base, path))).find(Boolean) ?? path;
    return line
      .split(betweenColours)
      .map((piece) => piece.replace(place, mapped))
      .join('');
  };
}
