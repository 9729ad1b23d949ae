import { posix } from 'node:path';
import { kernelPackage } from '../manifest/kernel.js';
import type { KernelFiles, Package } from './project.js';

export function kernelFiles(packages: Map<string, Package>): KernelFiles | undefined {
  const env = packages.get(kernelPackage)?.recipe.env;
  const variable = (wanted: string): string | undefined => env?.find(({ name }) => name === wanted)?.value.value;
  const image = variable('KERNEL_IMAGE');
  const dtbs = (variable('KERNEL_DTBS') ?? '').split(' ').filter(Boolean);
  return image ? { stage: kernelPackage, image, dtbs: dtbs.map((name) => `${posix.basename(name)}.dtb`) } : undefined;
}
