import type { Problem } from '../../base/errors.js';
import type { Rootfs } from '../manifest/rootfs.js';
import { refuse } from '../../base/yaml/shape.js';
import type { Package } from './project.js';

/** A package that is made from a root image comes after it, so it cannot also be in it. */
export function checkRootImages(
  packages: Map<string, Package>,
  inImage: Package[],
  rootfs: Rootfs | undefined,
  problems: Problem[],
): void {
  const afterRoot = new Set<string>();
  for (const item of packages.values()) {
    const wanted = item.recipe['root-image'];
    if (wanted && !rootfs?.formats.some(({ name }) => name === wanted.value)) {
      refuse(problems, wanted.at, `${item.name} needs a ${wanted.value} image. Add it to the "formats" of "rootfs".`);
    }
    const needed = [...item.depends, ...item.buildDepends, ...item.hostDepends];
    if (wanted ?? needed.some((name) => afterRoot.has(name))) afterRoot.add(item.name);
    if (afterRoot.has(item.name) && inImage.includes(item)) {
      refuse(
        problems,
        item.at,
        `${item.name} is made from the root image, so it cannot be in it. List it under "bootloader".`,
      );
    }
  }
}
