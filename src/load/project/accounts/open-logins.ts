import type { Problem } from '../../../base/errors.js';
import type { Additions } from '../../recipe/rootfs-additions.js';
import { loginNamedIn, openLoginFault } from '../../../base/text/network-logins.js';
import { refuse } from '../../../base/yaml/shape.js';
import type { Accounts, Logins, Package } from '../project.js';

export function loginsOf(inImage: Package[], own: Additions, { users }: Accounts): Logins {
  const all = [...inImage.flatMap(({ recipe }) => recipe.rootfs ?? []), own];
  const declared = all.flatMap((additions) => additions['network-logins'] ?? []);
  const stated = users.flatMap(({ name, password, isPasswordStated }) =>
    isPasswordStated && password === '' ? [name] : [],
  );
  return {
    programs: declared.flatMap(({ programs = [] }) => programs),
    startedFrom: declared.flatMap((each) => each['started-from'] ?? []),
    stated,
    allowed: stated.filter((name) => own.users?.some((user) => user.name === name && user.value['open-to-network'])),
  };
}

/** Checks the services for open logins now, so that the check of the root tree need not fail after a long build. */
export function checkOpenLogins(logins: Logins, own: Additions, inImage: Package[], problems: Problem[]): void {
  const open = logins.stated.filter((name) => !logins.allowed.includes(name));
  for (const { name, at, value } of inImage.flatMap(({ recipe }) => recipe.services ?? [])) {
    const login = value.enabled !== false && loginNamedIn(value.command?.words.join(' ') ?? '', logins.programs);
    if (!login) continue;
    for (const user of open) {
      const declared = own.users?.find((each) => each.name === user)?.at;
      refuse(problems, declared ?? at, openLoginFault(user, login, `the service ${name}`));
    }
  }
}
