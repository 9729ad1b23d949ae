import type { ChosenIds } from '../../plan/checks.js';
import { rowsOf } from './open-accounts.js';
import type { Read, RootTree } from './root-tree.js';

const tables = [
  { kind: 'users', path: '/etc/passwd', key: 'uid' },
  { kind: 'groups', path: '/etc/group', key: 'gid' },
] as const;

/** The loader cannot see the accounts that a package's files or a script add, so it may have chosen one's number. */
export function sharedNumberFaults(chosen: ChosenIds, tree: RootTree, read: Read): string[] {
  return tables.flatMap(({ kind, path, key }) => {
    const rows = rowsOf(tree, path, read);
    return chosen[kind].flatMap(([name, id]) => {
      const names = rows.filter((row) => row[2] === `${id}`).map(([each]) => each);
      const other = names.includes(name) && names.find((each) => each !== name);
      if (!other) return [];
      let free = id;
      while (rows.some((row) => row[2] === `${free}`)) free++;
      return (
        `${path} gives ${key} ${id} to both ${name} and ${other}, who would own each other's files. Write ` +
        `"${kind}: { ${name}: { ${key}: ${free} } }" under "rootfs", or "${key}: ${id}" there if that is meant.`
      );
    });
  });
}
