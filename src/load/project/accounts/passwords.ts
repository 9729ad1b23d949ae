import type { Problem } from '../../../base/errors.js';
import type { Additions } from '../../recipe/rootfs-additions.js';
import { hashMethod, isBrokenHash } from '../../../base/text/password-hashes.js';
import { refuse } from '../../../base/yaml/shape.js';
import type { OverlayAccounts } from './overlay-accounts.js';
import type { Package } from '../project.js';

/** Refuses a hash that the device could match to no password. Messages never show the hash. */
export function checkPasswords(
  inImage: Package[],
  own: Additions,
  overlay: OverlayAccounts,
  problems: Problem[],
): void {
  const ofPackages = inImage.flatMap(({ name, recipe }) => (recipe.rootfs ?? []).map((keys) => ({ name, keys })));
  const passwords = new Map(overlay.passwords);
  for (const { name, at, value } of [...ofPackages.map(({ keys }) => keys), own].flatMap(({ users }) => users ?? [])) {
    if (value.password !== undefined) passwords.set(name, { value: value.password, at });
  }
  const remedy = 'Make another with "openssl passwd -6".';
  for (const [user, { value, at }] of passwords) {
    const method = hashMethod(value);
    if (method === undefined) continue;
    const unable = ofPackages.find(({ keys }) => keys['password-hashes']?.includes(method) === false)?.name;
    if (isBrokenHash(value)) {
      refuse(problems, at, `the password hash of "${user}" is cut off or damaged. ${remedy}`);
    } else if (unable && !own['password-hashes']?.includes(method)) {
      const otherwise = `If the logins that you use can, write "password-hashes: [${method}]" under "rootfs".`;
      refuse(problems, at, `${unable} cannot check the "$${method}$" hash of "${user}". ${remedy} ${otherwise}`);
    }
  }
}
