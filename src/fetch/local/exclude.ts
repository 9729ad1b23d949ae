import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { InputFailure } from '../../base/errors.js';
import type { Omissions } from '../../load/recipe/source.js';
import { withinSeconds } from '../../base/system/time-limit.js';
import { quoted } from '../../base/text/nearest.js';
import { decodeText } from '../../base/yaml/text-file.js';

type Rules = Ignore['test'];

/** Each wildcard more multiplies the time that a pattern may take by the length of the name. */
const isCostly = (pattern: string): boolean => !pattern.startsWith('#') && pattern.split(/\*+/).length > 4;

/** `origin` says where the patterns are written. */
function rulesOf(patterns: string[], origin: string): Rules {
  const rules = ignore.default({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  const costly = patterns.filter(isCostly);
  if (costly.length === 0) return (path) => rules.test(path);
  const late = (path: string): Error =>
    new InputFailure(
      `${origin}: ${costly.map(quoted).join(' or ')} takes too long on ${path}. Write it with fewer "*".`,
    );
  return (path) =>
    withinSeconds(
      3,
      () => rules.test(path),
      () => late(path),
    );
}

/**
 * Tells whether a path under a source folder is left out. Only .gitignore files inside the folder count, since Git's
 * other lists differ from user to user. As in Git, the nearest file that names a path decides.
 */
export function omitter(root: string, { patterns, gitignore }: Omissions): (path: string, folder: boolean) => boolean {
  const stated = rulesOf(patterns, `"exclude" of ${root}`);
  const files = new Map<string, Rules>();
  const rulesIn = (folder: string): Rules => {
    const file = join(root, folder, '.gitignore');
    const rules =
      files.get(folder) ?? rulesOf(existsSync(file) ? decodeText(readFileSync(file)).split('\n') : [], file);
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
