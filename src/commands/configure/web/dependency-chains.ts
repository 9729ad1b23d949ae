import type { Package, Project } from '../../../load/project/project.js';

/**
 * Why a package is built: the shortest chain of names to it from each package that the manifest lists, or that nothing
 * else needs. For a package in the firmware, only needs at run time count.
 */
export function chainsTo({ packages, chosen, contents }: Project, name: string): string[][] {
  const inImage = contents.image.some((item) => item.name === name);
  const needsOf = (item: Package): string[] =>
    inImage ? item.depends : [...item.depends, ...item.buildDepends, ...item.hostDepends];
  const candidates = inImage ? contents.image : [...packages.values()];
  const chains = new Map([[name, [name]]]);
  const found: string[][] = [];
  // A map's iterator also visits what is added meanwhile, which makes this breadth first.
  for (const [needed, chain] of chains) {
    const users = candidates.filter((item) => needsOf(item).includes(needed));
    if (needed !== name && (chosen.includes(needed) || users.length === 0)) found.push(chain);
    for (const user of users) if (!chains.has(user.name)) chains.set(user.name, [user.name, ...chain]);
  }
  return found;
}
