import type { Problem } from '../../base/errors.js';
import { largestId } from '../recipe/rootfs-accounts.js';
import type { Additions } from '../recipe/rootfs-additions.js';
import { unknownWord } from '../../base/text/nearest.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';
import type { Group, Permission, User } from './project.js';

/** The names that an owner and a group may have. */
interface Owners {
  users: Pick<User, 'name' | 'uid'>[];
  groups: Pick<Group, 'name' | 'gid'>[];
  overlayUsers?: Owners['users'];
}

/** An owner and a group as numbers. One that is not given stays undefined. */
export function idsOf(
  keys: { owner?: Located<string>; group?: Located<string> },
  accounts: Owners,
  problems: Problem[],
): { uid?: number; gid?: number } {
  const find = (what: string, typed: Located<string> | undefined, known: Map<string, number>): number | undefined => {
    if (!typed) return undefined;
    if (Number(typed.value) > largestId)
      return refuse(problems, typed.at, `the largest ${what} number is ${largestId}.`);
    if (/^\d/.test(typed.value)) return Number(typed.value);
    const unknown = (): string => `${unknownWord(what, typed.value, [...known.keys()])} Or add it to "${what}s".`;
    return known.get(typed.value) ?? refuse(problems, typed.at, unknown());
  };
  const users = [...accounts.users, ...(accounts.overlayUsers ?? [])];
  return {
    uid: find('user', keys.owner, new Map(users.map(({ name, uid }) => [name, uid]))),
    gid: find('group', keys.group, new Map(accounts.groups.map(({ name, gid }) => [name, gid]))),
  };
}

/** A table's rows. A folder comes before what it holds, so that a recursive owner never undoes a file's own. */
export function permissionsIn(table: Additions['permissions'], accounts: Owners, problems: Problem[]): Permission[] {
  return (table ?? [])
    .toSorted((a, b) => a.name.length - b.name.length)
    .map(({ name, value: { owner, group, ...keys } }) => ({
      ...keys,
      ...idsOf({ owner, group }, accounts, problems),
      path: name,
    }));
}
