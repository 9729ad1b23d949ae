import type { Place, Problem } from '../errors.js';
import type { Located } from '../yaml/document.js';
import { unknownWord } from '../text/nearest.js';
import { AccountIds, type Remembered } from './account-ids.js';
import { roots } from './contents.js';
import { idsOf, permissionsIn } from './permissions.js';
import type { Accounts, Device, Group, Package, RootfsTables, User } from './project.js';
import { type AccountNumbers, noNumbers } from '../recipe/lock-file.js';
import type { UserKeys } from '../recipe/rootfs-accounts.js';
import type { Additions } from '../recipe/rootfs-additions.js';
import { refuse } from '../yaml/shape.js';

/** What one recipe, or the manifest, adds to the root filesystem. */
interface Contribution {
  /** A package's name. The manifest has none. */
  from?: string;
  additions: Additions;
}

interface Declared<Keys> {
  keys: Keys;
  at: Place;
  /** Whether a recipe declares it first. */
  system: boolean;
  standard: boolean;
}

/** Merges the declarations of each name. A later key wins. */
function declared<Keys>(
  contributions: Contribution[],
  entriesOf: (additions: Additions) => { name: string; at: Place; value: Keys }[] | undefined,
): Map<string, Declared<Keys>> {
  const all = new Map<string, Declared<Keys>>();
  for (const { from, additions } of contributions) {
    for (const { name, at, value } of entriesOf(additions) ?? []) {
      const earlier = all.get(name);
      const system = earlier?.system ?? from !== undefined;
      all.set(name, { keys: { ...earlier?.keys, ...value }, at, system, standard: from === roots.skeleton });
    }
  }
  return all;
}

/** The users and groups of the image, with every number decided. `chosen` gets those that nobody states. */
function accountsOf(
  contributions: Contribution[],
  remembered: Remembered,
  chosen: AccountNumbers,
  problems: Problem[],
): Accounts {
  const userKeys = [...declared<UserKeys>(contributions, (additions) => additions.users)];
  const groupKeys = [...declared(contributions, (additions) => additions.groups)];
  const uids = new AccountIds('users', remembered, chosen.users, problems);
  const gids = new AccountIds('groups', remembered, chosen.groups, problems);
  for (const [name, { keys }] of userKeys) if (keys.uid) uids.state(name, keys.uid);
  for (const [name, { keys }] of groupKeys) if (keys.gid) gids.state(name, keys.gid);
  const statedGid = (name: string): number | undefined =>
    [...groupKeys, ...userKeys].find(([each, { keys }]) => each === name && keys.gid)?.[1].keys.gid?.value;
  const withOwnGroup = userKeys.filter(([, { keys }]) => !keys.group);
  uids.recall(userKeys.filter(([, { keys }]) => !keys.uid));
  gids.recall([...groupKeys, ...withOwnGroup].filter(([name]) => statedGid(name) === undefined));
  for (const [, { keys }] of userKeys) if (keys.gid) gids.hold(keys.gid.value);

  const groups: Group[] = groupKeys.map(([name, { system, standard }]) => ({
    name,
    gid: statedGid(name) ?? gids.choose(name, system),
    members: [],
    standard,
  }));

  const groupNamed = ({ value, at }: Located<string>): Group | undefined =>
    groups.find((group) => group.name === value) ??
    refuse(
      problems,
      at,
      `${unknownWord(
        'group',
        value,
        groups.map((group) => group.name),
      )} Or add it to "groups".`,
    );

  function ownGroup(name: string, uid: number, { keys, system, standard }: Declared<UserKeys>): number {
    const named = keys.group ? groupNamed(keys.group) : groups.find((group) => group.name === name);
    const isShared = keys.gid && (gids.isChosen(keys.gid.value) || groups.some(({ gid }) => gid === keys.gid?.value));
    if (keys.gid && !keys.group && isShared) return keys.gid.value;
    if (named && keys.gid && keys.gid.value !== named.gid) {
      refuse(problems, keys.gid.at, `the group "${named.name}" has gid ${named.gid}. Use that, or remove "gid".`);
    }
    if (named) return named.gid;
    const gid = keys.gid?.value ?? gids.choose(name, system, { id: uid, isStated: keys.uid !== undefined });
    groups.push({ name, gid, members: [], standard });
    return gid;
  }

  const users = userKeys.map(([name, declaration]): User => {
    const { keys, at, system, standard } = declaration;
    const uid = keys.uid?.value ?? uids.choose(name, system);
    const home = keys.home ?? (system ? '/' : `/home/${name}`);
    const publicKeys = keys['authorized-keys']?.flat() ?? [];
    if (home === '/' && publicKeys.length > 0) refuse(problems, at, `"${name}" has keys but no folder. Add "home".`);
    const shell = keys.shell ?? (system ? '/bin/false' : '/bin/sh');
    const gid = ownGroup(name, uid, declaration);
    return { name, uid, gid, home, shell, password: keys.password ?? '*', keys: publicKeys, standard };
  });

  for (const [name, { keys }] of userKeys) {
    for (const group of (keys.groups ?? []).flatMap((each) => groupNamed(each) ?? [])) {
      if (!group.members.includes(name)) group.members.push(name);
      group.standard = false;
    }
  }
  return { users, groups };
}

/** Joins the tables of the image's packages and of the manifest, which is the strongest. */
export function rootfsTables(
  inImage: Package[],
  own: Additions,
  remembered: Remembered,
  problems: Problem[],
): { tables: RootfsTables; chosen: AccountNumbers } {
  const contributions: Contribution[] = [
    ...inImage.flatMap(({ name, recipe }) => (recipe.rootfs ?? []).map((additions) => ({ from: name, additions }))),
    { additions: own },
  ];
  const chosen = noNumbers();
  const accounts = accountsOf(contributions, remembered, chosen, problems);
  const devices = contributions
    .flatMap(({ additions }) => additions.devices ?? [])
    .map(({ name, value: { owner, group, ...keys } }): Device => ({
      ...keys,
      ...idsOf({ owner, group }, accounts, problems),
      path: name,
    }));
  const permissions = contributions.flatMap(({ from, additions }) =>
    permissionsIn(additions.permissions, accounts, problems).map((each) => ({ ...each, from })),
  );
  const oneEach = [...new Map(devices.map((device) => [device.path, device])).values()];
  return { tables: { accounts, devices: oneEach, permissions }, chosen };
}
