import type { Problem } from '../../base/errors.js';
import type { Additions } from '../recipe/rootfs-additions.js';
import type { LockedIds } from './accounts/ids.js';
import { accountsOf, type Contribution } from './accounts/accounts.js';
import type { OverlayAccounts } from './accounts/overlay-accounts.js';
import { idsOf, permissionsIn } from './permissions.js';
import type { Device, Numbering, Package, RootfsTables } from './project.js';

/** Joins the tables of the image's packages and of the manifest, which is the strongest. */
export function rootfsTables(
  inImage: Package[],
  own: Additions,
  overlay: OverlayAccounts,
  lockedIds: LockedIds,
  problems: Problem[],
): { tables: RootfsTables } & Pick<Numbering, 'chosen' | 'stated'> {
  const contributions: Contribution[] = [
    ...inImage.flatMap(({ name, recipe }) => (recipe.rootfs ?? []).map((additions) => ({ from: name, additions }))),
    { additions: own },
  ];
  const { accounts, chosen, stated } = accountsOf(contributions, overlay, lockedIds, problems);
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
  return { tables: { accounts, devices: oneEach, permissions }, chosen, stated };
}
