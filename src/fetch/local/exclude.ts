import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Exclusions } from '../../load/recipe/source.js';
import { decodeText } from '../../base/yaml/text-file.js';
import { withTimeLimit } from '../../formats/glob.js';

type Rules = Ignore['test'];

/** `origin` says where the patterns are written. */
function rulesOf(patterns: string[], origin: string): Rules {
  const rules = ignore.default({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  const stated = patterns.filter((pattern) => !pattern.startsWith('#'));
  return withTimeLimit(stated, (path) => rules.test(path), origin);
}

/**
 * Tells whether a path under a source folder is left out. Only .gitignore files inside the folder count, since Git's
 * other lists differ from user to user. As in Git, the nearest file that names a path decides.
 */
export function excluder(
  root: string,
  { patterns, gitignore }: Exclusions,
): (path: string, folder: boolean) => boolean {
  const stated = rulesOf(patterns, `"exclude" of ${root}`);
  const files = new Map<string, Rules>();
  const rulesIn = (folder: string): Rules => {
    const file = join(root, folder, '.gitignore');
    const rules =
      files.get(folder) ?? rulesOf(existsSync(file) ? decodeText(readFileSync(file), file).split('\n') : [], file);
    files.set(folder, rules);
    return rules;
  };
  return (path, folder) => {
    const end = folder ? '/' : '';
    if (stated(path + end).ignored) return true;
    const parts = path.split('/');
    for (let depth = parts.length - 1; gitignore && depth >= 0; depth--) {
      const { ignored, unignored } = rulesIn(parts.slice(0, depth).join('/'))(parts.slice(depth).join('/') + end);
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}
