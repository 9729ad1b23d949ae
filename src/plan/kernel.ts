import type { Project } from '../project/project.js';
import type { Plan } from './stage.js';

/** Boot files are built by packages, so this adds only their outputs. */
export function planKernel({ bootFiles }: Project): Plan {
  return {
    stages: [],
    outputs: bootFiles.map(({ name, stage, member }) => ({ name, group: 'kernel', parts: [{ stage, member }] })),
  };
}
