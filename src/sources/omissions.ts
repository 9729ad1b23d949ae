import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Omissions } from '../recipe/source.js';

const rulesOf = (text: string | string[]): Ignore =>
  ignore.default({ ignorecase: false, allowRelativePaths: true }).add(text);

/**
 * Tells whether a path under a source folder is left out. Only .gitignore files inside the folder count, since Git's
 * other lists differ from user to user. As in Git, the nearest file that names a path decides.
 */
export function omitter(root: string, { patterns, gitignore }: Omissions): (path: string, folder: boolean) => boolean {
  const stated = rulesOf(patterns);
  const files = new Map<string, Ignore>();
  const rulesIn = (folder: string): Ignore => {
    const file = join(root, folder, '.gitignore');
    const rules = files.get(folder) ?? rulesOf(existsSync(file) ? readFileSync(file, 'utf8') : '');
    files.set(folder, rules);
    return rules;
  };
  return (path, folder) => {
    const end = folder ? '/' : '';
    if (stated.ignores(path + end)) return true;
    const parts = path.split('/');
    for (let depth = parts.length - 1; gitignore && depth >= 0; depth--) {
      const { ignored, unignored } = rulesIn(parts.slice(0, depth).join('/')).test(parts.slice(depth).join('/') + end);
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}
