import { shipped } from '../system/installation.js';
import type { Project } from '../project/project.js';
import type { ChosenFormat } from '../manifest/rootfs-formats.js';
import type { Target } from '../manifest/target.js';
import { treeStage, treeStageName } from './rootfs-tree.js';
import { folders, makeStage, type NamedStep, type Plan, shippedScript, type Stage } from './stage.js';

export const formatStageName = (format: string): string => `rootfs-${format}`;

const lostCapabilities: NamedStep = ['capabilities', shippedScript('images/scripts/rootfs/lost-capabilities.sh')];

function formatStage({ name, format, options, maxSize }: ChosenFormat, target: Target): Stage {
  const settings = Object.entries(options).map(
    ([key, value]) => [key.toUpperCase().replaceAll('-', '_'), value] as const,
  );
  const steady: NamedStep[] = format.steady ? [['steady', shippedScript('images/scripts/rootfs/steady.sh')]] : [];
  return makeStage({
    name: formatStageName(name),
    tools: format.tools?.map(({ value }) => value),
    env: {
      ...Object.fromEntries(settings),
      ROOTFS: '/build/root',
      IMAGE: `${folders.result}/image`,
      ENDIAN: target.endian,
    },
    inputs: {
      'tree.tar': { kind: 'result', stage: treeStageName },
      ...(format.steady && { 'steady.c': { kind: 'file', file: shipped('images/scripts/rootfs/steady.c') } }),
    },
    build: steady,
    install: [
      ['unpack', shippedScript('images/scripts/rootfs/unpack-tree.sh')],
      ...(format.capabilities ? [] : [lostCapabilities]),
      ['pack', { kind: 'text', text: format.script }],
    ],
    checks: maxSize === undefined ? [] : [{ kind: 'size', format: name, limit: maxSize }],
  });
}

/** One stage that assembles the root tree, and one for each format that is made from it. */
export function planRootfs(project: Project): Plan {
  const { rootfs, target } = project;
  if (!rootfs) return { stages: [], outputs: [] };
  return {
    stages: [treeStage(project, rootfs), ...rootfs.formats.map((chosen) => formatStage(chosen, target))],
    outputs: rootfs.formats.map(({ name, format }) => ({
      name: `rootfs-${target.id}.${format.extension}`,
      group: 'rootfs',
      parts: [{ stage: formatStageName(name), member: 'image' }],
    })),
  };
}
