import { dirname, relative } from 'node:path';
import type { Place, Problem } from '../../../base/errors.js';
import { type AccountNumbers, noNumbers } from '../../recipe/lock-file.js';
import { accountNamePattern, largestId, type UserKeys } from '../../recipe/rootfs-accounts.js';
import type { Additions } from '../../recipe/rootfs-additions.js';
import { unknownWord } from '../../../base/text/nearest.js';
import type { Located } from '../../../base/yaml/document.js';
import { refuse } from '../../../base/yaml/shape.js';
import { AccountIds, type LockedIds } from './ids.js';
import { roots } from '../contents.js';
import type { OverlayAccounts } from './overlay-accounts.js';
import type { Accounts, Group, User } from '../project.js';

/** What one recipe, or the manifest, adds to the root filesystem. */
export interface Contribution {
  /** A package's name. The manifest has none. */
  from?: string;
  additions: Additions;
}

interface Declared<Keys> {
  keys: Keys;
  /** The keys that were set by something other than the skeleton. They win over an overlay's line. */
  own: Partial<Keys>;
  at: Place;
  /** Whether a recipe declares it first, and whether that is the skeleton. */
  system: boolean;
  fixed: boolean;
  /** Whether only the skeleton declares it. */
  standard: boolean;
}

/** Merges the declarations of each name. A later key wins. */
function declared<Keys>(
  contributions: Contribution[],
  entriesOf: (additions: Additions) => { name: string; at: Place; value: Keys }[] | undefined,
): Map<string, Declared<Keys>> {
  const all = new Map<string, Declared<Keys>>();
  for (const { from, additions } of contributions) {
    const standard = from === roots.skeleton;
    for (const { name, at, value } of entriesOf(additions) ?? []) {
      const earlier = all.get(name);
      all.set(name, {
        keys: { ...earlier?.keys, ...value },
        own: { ...earlier?.own, ...(standard ? {} : value) },
        at,
        system: earlier?.system ?? from !== undefined,
        fixed: standard || (earlier?.fixed ?? false),
        standard: standard && (earlier?.standard ?? true),
      });
    }
  }
  return all;
}

type Users = Map<string, Declared<UserKeys>>;
type Groups = Map<string, Declared<{ gid?: Located<number> }>>;

/** Applies the overlays' ids. They override the skeleton's, but not those of other recipes or the manifest. */
function takeOverlayNumbers(users: Users, groups: Groups, overlay: OverlayAccounts): void {
  for (const [name, { gid }] of overlay.groups) {
    const group = groups.get(name) ?? { keys: {}, own: {}, at: gid.at, system: true, fixed: false, standard: true };
    // A user's "gid" renumbers the group of its name, unless it means another group.
    const wanted = users.get(name)?.own.gid;
    const isFree =
      wanted &&
      ![...overlay.groups.values(), ...[...groups.values()].map(({ keys }) => keys)].some(
        (each) => each.gid?.value === wanted.value,
      );
    const stated = group.own.gid ?? (isFree ? wanted : undefined);
    groups.set(name, { ...group, keys: { gid: stated ?? gid }, standard: group.standard && !stated });
  }
  for (const [name, user] of users) {
    const line = overlay.users.get(name);
    if (!line) continue;
    const { own } = user;
    const hadOwnGroup = overlay.groups.get(name)?.gid.value === line.gid.value;
    const gid = own.gid ?? (own.group || hadOwnGroup ? undefined : line.gid);
    user.keys = { ...user.keys, uid: own.uid ?? line.uid, gid, group: own.group };
  }
}

interface Numbered {
  name: string;
  id: number;
  /** Where it is declared, and where an overlay gives it this number. */
  at?: Place;
  line?: Place;
  isWritten: boolean;
}

/** Two names share a number only if an overlay's file gives it to both. Root's number is never taken by accident. */
function checkAliases(kind: keyof AccountNumbers, all: Numbered[], ids: AccountIds, problems: Problem[]): void {
  const key = kind === 'users' ? 'uid' : 'gid';
  for (const { name, id, at, line, isWritten } of all) {
    const other = all.find((each) => each.line && each.id === id && each.name !== name);
    if (!other?.line || !at || line || !isWritten || (id === 0 && name === 'root')) continue;
    const lock = ids.lockOf(name);
    const there = `${relative(dirname(at.file), other.line.file)}:${other.line.line}`;
    refuse(
      problems,
      at,
      `"${name}" has ${key} ${id}${lock ? ` in ${lock}` : ''}, which ${there} gives to "${other.name}". Change it there, or ` +
        `write "${kind}: { ${name}: { ${key}: ${ids.spare()} } }" under "rootfs". For two names of one account, put both in that file.`,
    );
  }
}

/** The numbers that a file states. The skeleton's never move, and a lock cannot hold all that an overlay may. */
function statedOf(all: Numbered[], declarations: Users | Groups, chosen: Map<string, number>): Map<string, number> {
  const fits = ({ name, id }: Numbered): boolean => id <= largestId && accountNamePattern.test(name);
  const stated = all.filter((each) => !chosen.has(each.name) && !declarations.get(each.name)?.fixed && fits(each));
  return new Map(stated.map(({ name, id }) => [name, id]));
}

/** A user's fields besides the numbers: what is stated, or else what an overlay has, or else the default. */
function fieldsOf(name: string, declaration: Declared<UserKeys>, overlay: OverlayAccounts): Omit<User, 'uid' | 'gid'> {
  const { keys, own, system, standard } = declaration;
  const line = standard ? undefined : overlay.users.get(name);
  const home = own.home ?? line?.home ?? keys.home ?? (system ? '/' : `/home/${name}`);
  const publicKeys = keys['authorized-keys']?.flat() ?? [];
  // An overlay's home is often a placeholder, such as /dev/null or /nonexistent.
  const isMeant = !line || own.home !== undefined || home.startsWith('/home/') || publicKeys.length > 0;
  return {
    name,
    home,
    ownsHome: !standard && home !== '/' && isMeant,
    shell: own.shell ?? line?.shell ?? keys.shell ?? (system ? '/bin/false' : '/bin/sh'),
    password: keys.password ?? (standard ? undefined : overlay.passwords.get(name)?.value) ?? '*',
    isPasswordStated: keys.password !== undefined,
    comment: line?.comment,
    ageing: overlay.ageing.get(name),
    keys: publicKeys,
    standard,
  };
}

/** The users and groups of the image, with every number decided. `chosen` has those that nobody states. */
export function accountsOf(
  contributions: Contribution[],
  overlay: OverlayAccounts,
  lockedIds: LockedIds,
  problems: Problem[],
): { accounts: Accounts; chosen: AccountNumbers; stated: AccountNumbers } {
  const declaredUsers: Users = declared<UserKeys>(contributions, (additions) => additions.users);
  const declaredGroups: Groups = declared(contributions, (additions) => additions.groups);
  takeOverlayNumbers(declaredUsers, declaredGroups, overlay);
  const [userKeys, groupKeys] = [[...declaredUsers], [...declaredGroups]];
  const chosen = noNumbers();
  const uids = new AccountIds('users', lockedIds, chosen.users, problems);
  const gids = new AccountIds('groups', lockedIds, chosen.groups, problems);
  const userLine = (name: string, id: number): Place | undefined => {
    const { uid } = overlay.users.get(name) ?? {};
    return uid?.value === id ? uid.at : undefined;
  };
  const groupLine = (name: string, id: number): Place | undefined => {
    const { gid } = overlay.groups.get(name) ?? overlay.users.get(name) ?? {};
    return gid?.value === id ? gid.at : undefined;
  };
  for (const { uid } of overlay.users.values()) uids.hold(uid.value);
  for (const { gid } of [...overlay.users.values(), ...overlay.groups.values()]) gids.hold(gid.value);
  for (const [name, { keys }] of userKeys) if (keys.uid && !userLine(name, keys.uid.value)) uids.state(name, keys.uid);
  for (const [name, { keys }] of groupKeys)
    if (keys.gid && !groupLine(name, keys.gid.value)) gids.state(name, keys.gid);
  const statedGid = (name: string): number | undefined =>
    [...groupKeys, ...userKeys].find(([each, { keys }]) => each === name && keys.gid)?.[1].keys.gid?.value;
  const withOwnGroup = userKeys.filter(([, { keys }]) => !keys.group);
  uids.recall(userKeys.filter(([, { keys }]) => !keys.uid));
  gids.recall([...groupKeys, ...withOwnGroup].filter(([name]) => statedGid(name) === undefined));
  for (const [, { keys }] of userKeys) if (keys.gid) gids.hold(keys.gid.value);

  const groups: Group[] = groupKeys.map(([name, { system, standard }]) => ({
    name,
    gid: statedGid(name) ?? gids.choose(name, system),
    members: [...(overlay.groups.get(name)?.members ?? [])],
    password: overlay.groups.get(name)?.password,
    standard,
  }));

  const groupNamed = ({ value, at }: Located<string>): Group | undefined => {
    const unknown = (): string =>
      unknownWord(
        'group',
        value,
        groups.map(({ name }) => name),
      );
    return groups.find(({ name }) => name === value) ?? refuse(problems, at, `${unknown()} Or add it to "groups".`);
  };

  function ownGroup(name: string, uid: number, { keys, own, system, standard }: Declared<UserKeys>): number {
    const named = keys.group ? groupNamed(keys.group) : groups.find((group) => group.name === name);
    const isShared = keys.gid && (gids.isChosen(keys.gid.value) || groups.some(({ gid }) => gid === keys.gid?.value));
    if (keys.gid && !keys.group && (isShared || (named && !own.gid))) return keys.gid.value;
    if (named && keys.gid && keys.gid.value !== named.gid) {
      refuse(problems, keys.gid.at, `the group "${named.name}" has gid ${named.gid}. Use that, or remove "gid".`);
    }
    if (named) return named.gid;
    const gid = keys.gid?.value ?? gids.choose(name, system, { id: uid, isStated: keys.uid !== undefined });
    groups.push({ name, gid, members: [], standard });
    return gid;
  }

  const users = userKeys.map(([name, declaration]): User => {
    const { keys, at, system } = declaration;
    const uid = keys.uid?.value ?? uids.choose(name, system);
    const fields = fieldsOf(name, declaration, overlay);
    if (fields.home === '/' && fields.keys.length > 0)
      refuse(problems, at, `"${name}" has keys but no folder. Add "home".`);
    return { ...fields, uid, gid: ownGroup(name, uid, declaration) };
  });

  for (const [name, { keys }] of userKeys) {
    for (const group of (keys.groups ?? []).flatMap((each) => groupNamed(each) ?? [])) {
      if (!group.members.includes(name)) group.members.push(name);
      group.standard = false;
    }
  }

  const overlayUsers = [...overlay.users].flatMap(([name, { uid }]) =>
    declaredUsers.has(name) ? [] : [{ name, uid: uid.value }],
  );
  const allUsers = [...users, ...overlayUsers.map((user) => ({ ...user, standard: true }))].map(
    ({ name, uid: id, standard }): Numbered => ({
      name,
      id,
      at: declaredUsers.get(name)?.at,
      line: userLine(name, id),
      isWritten: !standard,
    }),
  );
  const allGroups = groups.map(({ name, gid: id, standard }): Numbered => ({
    name,
    id,
    at: (declaredGroups.get(name) ?? declaredUsers.get(name))?.at,
    line: groupLine(name, id),
    isWritten: !standard,
  }));
  checkAliases('users', allUsers, uids, problems);
  checkAliases('groups', allGroups, gids, problems);
  const stated = {
    users: statedOf(allUsers, declaredUsers, chosen.users),
    groups: statedOf(allGroups, declaredGroups, chosen.groups),
  };
  return { accounts: { users, groups, overlayUsers }, chosen, stated };
}
