import type { Project } from '../load/project/project.js';
import { treeStageName } from './rootfs/tree.js';
import type { Stage } from './stage.js';

/** The stages that put the user's files into an image as they are: overlays, partitions' files and boot files. */
export function packingStages({ disk, bootFiles }: Project, stages: Stage[]): Stage[] {
  const names = [treeStageName, disk?.stage, ...bootFiles.map(({ stage }) => stage)];
  return stages.filter(({ name }) => names.includes(name));
}
