import { existsSync, readFileSync } from 'node:fs';
import { byCodeUnit, digestOf } from '../../base/system/digest.js';
import { InputFailure } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import type { HostImage, HostLayer } from '../../load/catalogue/host-image.js';
import { readPackedLayers } from '../../load/catalogue/packed-layers.js';
import { withoutComments } from '../../formats/shell-comments.js';
import { cached } from '../../base/cached.js';

/** A layer of the host image, with all that makes it: `packages` go to /setup/debs, and `scripts` to /setup. */
export interface SetupLayer extends HostLayer {
  scripts: Record<string, string>;
  key: string;
}

/** The packed groups are the largest. They go lowest, so that the images of all stages that use one share a copy. */
const isPacked = (group: string): boolean => readPackedLayers().some(({ layer }) => layer === group);

const described = new WeakMap<HostLayer, SetupLayer>();
const scripts = new Map<string, string>();

/** A script of images/host/setup as it is sent: without its comment lines, so that they stay out of keys. */
export function setupScript(name: string): string {
  return cached(scripts, name, () => withoutComments(readFileSync(shipped('images/host/setup', name), 'utf8')));
}

function describe(layer: HostLayer): SetupLayer {
  const known = described.get(layer);
  if (known) return known;
  const scripts: Record<string, string> = { 'run.sh': setupScript('packages.sh') };
  const finish = `finish-${layer.name}.sh`;
  if (existsSync(shipped('images/host/setup', finish))) scripts['finish.sh'] = setupScript(finish);
  const key = digestOf(JSON.stringify([layer.packages.map((pin) => pin.sha256).sort(byCodeUnit), scripts]));
  const description = { ...layer, scripts, key };
  described.set(layer, description);
  return description;
}

/** The base and then these tool groups, in the order in which they are stacked. */
export function hostLayers(hostImage: HostImage, tools: string[]): SetupLayer[] {
  const names = [...new Set(tools)].sort((a, b) => Number(isPacked(b)) - Number(isPacked(a)) || byCodeUnit(a, b));
  const groups = names.map((name) => {
    const group = hostImage.groups.get(name);
    if (group) return group;
    throw new InputFailure(`There is no tool group "${name}". Use one of ${[...hostImage.groups.keys()].join(', ')}.`);
  });
  return [hostImage.base, ...groups].map(describe);
}

/** Stands for the content of the host image with these tool groups, on any engine. */
export function hostImageKey(hostImage: HostImage, tools: string[]): string {
  const keys = hostLayers(hostImage, tools).map((layer) => layer.key);
  return digestOf(JSON.stringify([keys.sort(byCodeUnit), setupScript('results.sh')]));
}
