import type { Problem } from '../../base/errors.js';
import { kernelPackage } from '../manifest/kernel.js';
import type { Rootfs } from '../manifest/rootfs.js';
import { refuse } from '../../base/yaml/shape.js';
import type { KernelNeed, Package } from './project.js';

function needsOfFormat({ name, format, options }: Rootfs['formats'][number]): KernelNeed[] {
  const builtIn = (symbol: string, reason: string): KernelNeed => ({ symbol, reason, builtIn: true });
  return [
    ...(format['kernel-needs'] ?? []).map((symbol) => builtIn(symbol, `the ${name} root`)),
    ...(format.options ?? []).flatMap(({ name: option, value }) =>
      (value['kernel-needs'] ?? [])
        .filter((choice) => choice.name === options[option])
        .map((choice) => builtIn(choice.value, `the root's ${choice.name} ${option}`)),
    ),
  ];
}

/**
 * The Kconfig symbols that the root image and the firmware's packages need of the kernel. One that the manifest itself
 * turns off is refused here. The rest is known once the kernel is configured.
 */
export function kernelNeeds(
  packages: Map<string, Package>,
  inImage: Package[],
  root: Rootfs['formats'][number] | undefined,
  problems: Problem[],
): KernelNeed[] {
  const needs = [
    ...(root ? needsOfFormat(root) : []),
    ...inImage.flatMap(({ name, recipe }) =>
      (recipe['kernel-needs'] ?? []).map(({ value }) => ({ symbol: value, reason: name, builtIn: false })),
    ),
  ].map((need) => ({ ...need, symbol: need.symbol.replace(/^CONFIG_/, '') }));
  for (const { name, at, value } of packages.get(kernelPackage)?.recipe.config ?? []) {
    const lacks = ({ builtIn }: KernelNeed): boolean => value.value === 'n' || (builtIn && value.value === 'm');
    const need = needs.find((each) => each.symbol === name.replace(/^CONFIG_/, '') && lacks(each));
    if (need) refuse(problems, at, `${need.reason} needs ${need.symbol} in the kernel. Set it to y.`);
  }
  return needs;
}
