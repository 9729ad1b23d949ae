import type { Accounts, Device, Permission } from '../../load/project/project.js';
import { sourceDateEpoch } from '../stage.js';

/** A call of a function in images/scripts/rootfs: its name, then its arguments. */
export type Call = string[];

export const lines = (all: readonly string[]): string => all.map((line) => `${line}\n`).join('');

export function hostnameCall(hostname: string): Call {
  return ['put', '/etc/hostname', '0644', lines([hostname])];
}

export function hostsCall(hostname: string): Call {
  const names = ['127.0.0.1\tlocalhost', '::1\tlocalhost ip6-localhost ip6-loopback', `127.0.1.1\t${hostname}`];
  return ['put', '/etc/hosts', '0644', lines(names)];
}

function accountFiles({
  users,
  groups,
}: Pick<Accounts, 'users' | 'groups'>): { path: string; mode: string; text: string }[] {
  const passwd = users.map(
    ({ name, uid, gid, comment = name, home, shell }) => `${name}:x:${uid}:${gid}:${comment}:${home}:${shell}`,
  );
  const group = groups.map(
    ({ name, password = 'x', gid, members }) => `${name}:${password}:${gid}:${members.join(',')}`,
  );
  // The day of the last change must be there: BusyBox's login cannot read a line that has no number at all.
  const shadow = users.map(
    ({ name, password, ageing = `${sourceDateEpoch / 86400}::::::` }) => `${name}:${password}:${ageing}`,
  );
  return [
    { path: '/etc/passwd', mode: '0644', text: lines(passwd) },
    { path: '/etc/group', mode: '0644', text: lines(group) },
    { path: '/etc/shadow', mode: '0600', text: lines(shadow) },
  ];
}

/** Writes the account files, which a package or an overlay may still replace. */
export function accountFileCalls(accounts: Accounts): Call[] {
  return accountFiles(accounts).map(({ path, mode, text }) => ['put', path, mode, text]);
}

/** Adds the accounts that the manifest and the packages declare to whichever account files the tree now has. */
export function declaredAccountCalls(accounts: Accounts): Call[] {
  const users = accounts.users.filter((user) => !user.standard);
  const files = accountFiles({ users, groups: accounts.groups.filter((group) => !group.standard) });
  return [
    ...files.filter(({ text }) => text).map(({ path, text }) => ['merge_accounts', path, text]),
    ...users
      .filter(({ ownsHome }) => ownsHome)
      .flatMap(({ uid, gid, home, keys }) => [
        ['home', home, `${uid}:${gid}`],
        ...(keys.length > 0 ? [['authorize', home, `${uid}:${gid}`, lines(keys)]] : []),
      ]),
  ];
}

/** Makes the nodes, and the table from which the start script makes them again in the kernel's own /dev. */
export function deviceCalls(devices: Device[]): Call[] {
  const rows = devices.map(({ path, type, major, minor, mode = '0600', uid = 0, gid = 0 }) => [
    path,
    type.charAt(0),
    `${major}`,
    `${minor}`,
    mode,
    `${uid}:${gid}`,
  ]);
  const table = rows.filter(([path]) => path?.startsWith('/dev/')).map((row) => row.join(' '));
  return [...rows.map((row) => ['device', ...row]), ['put', '/etc/devices', '0644', lines(table)]];
}

export function permissionCalls({ from, path, mode = '', uid, gid, recursive, capabilities }: Permission): Call[] {
  const owner = `${uid ?? ''}${gid === undefined ? '' : `:${gid}`}`;
  const who = from ? `the package ${from}` : 'the manifest';
  const permit = ['permit', who, path, mode, owner, recursive ? 'recursive' : ''];
  return capabilities ? [permit, ['grant', who, path, capabilities]] : [permit];
}
