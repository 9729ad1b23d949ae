import { basename } from 'node:path';
import type { Draft } from '../draft.js';
import type { Offer } from '../menus/menu.js';
import { chainsTo } from './dependency-chains.js';
import type { LastBuild } from './last-build.js';
import type { PackageView } from './view.js';

/** `switched` is the draft with this package toggled, which gives the details of one that is not selected yet. */
export async function packageView(
  offer: Offer,
  draft: Draft,
  switched: Draft | undefined,
  built: LastBuild,
): Promise<PackageView> {
  const { name } = offer;
  const { project } = draft;
  const present = project.packages.get(name);
  const item = present ?? switched?.project.packages.get(name);
  const entry = built.stage(name);
  const inRoot = (await built.rootSizes()).find(({ owner }) => owner === name)?.size;
  const listedAt = project.chosen.includes(name) && (draft.written('packages', name)?.at ?? project);
  const isShipped = present && project.rootfs && project.contents.image.includes(present);
  const homepage = item?.recipe.homepage;
  return {
    version: item?.release ?? offer.releases[0],
    license: item?.recipe.license ?? offer.license,
    // Another scheme could run code.
    homepage: homepage && /^https?:\/\//i.test(homepage) ? homepage : undefined,
    options: offer.options.map(({ name: option, default: usual, help }) => ({
      name: option,
      value: item?.options[option] ?? usual,
      help,
    })),
    pullsIn: (item?.closure.slice(0, -1) ?? offer.depends).map((each) => ({
      name: each,
      isNew: !project.packages.has(each),
    })),
    buildsWith: item ? [...item.buildDepends, ...item.hostDepends] : [],
    place: isShipped ? 'firmware' : present ? 'build' : 'nowhere',
    listedIn: listedAt ? basename(listedAt.file) : undefined,
    chains: present ? chainsTo(project, name) : [],
    size: entry && { inRoot, result: entry.size, seconds: entry.seconds },
  };
}
