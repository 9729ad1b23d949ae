import { posix } from 'node:path';
import { kernelPackage } from '../manifest/kernel.js';
import type { Project } from '../project/project.js';
import type { Plan } from './stage.js';

/** The names of the files in /boot of the kernel's result. */
export interface KernelFiles {
  image: string;
  dtbs: string[];
}

export function kernelFiles(project: Project): KernelFiles | undefined {
  const env = project.packages.get(kernelPackage)?.recipe.env;
  const variable = (wanted: string): string | undefined => env?.find(({ name }) => name === wanted)?.value.value;
  const image = variable('KERNEL_IMAGE');
  const dtbs = (variable('KERNEL_DTBS') ?? '').split(' ').filter(Boolean);
  return image ? { image, dtbs: dtbs.map((name) => `${posix.basename(name)}.dtb`) } : undefined;
}

/** Boot files are built by packages, so this adds only their outputs. */
export function planKernel({ bootFiles }: Project): Plan {
  return {
    stages: [],
    outputs: bootFiles.map(({ name, stage, member }) => ({ name, group: 'kernel', parts: [{ stage, member }] })),
  };
}
