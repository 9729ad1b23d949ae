import { kernelPackage } from '../manifest/kernel.js';
import { byCodeUnit } from '../../base/system/digest.js';
import type { Contents, Package } from './project.js';

/** Built-in recipes that a project has without listing them. All but `skeleton` only gather other recipes. */
export const roots = {
  /** The compilers and libraries that every package is built with. */
  toolchain: 'toolchain',
  /** What only the SDK holds. */
  sdk: 'sdk',
  /** What the toolchain's settings add to the SDK and the firmware. */
  debugTools: 'debug-tools',
  /** The gdbserver that `debug` copies to a board that lacks one. For some CPUs it has no stage. */
  lentGdbserver: 'lent-gdbserver',
  /** The folders and files of every root filesystem. A project without `rootfs` does not have it. */
  skeleton: 'skeleton',
} as const;

/** The names of these packages and of all that they `depends` on, each after its dependencies. */
export function withDependencies(packages: Map<string, Package>, names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => packages.get(name)?.closure ?? []))];
}

/** Decides which packages go where. Those of `system` are for the image alone. */
export function contentsOf(packages: Map<string, Package>, chosen: string[], system: string[] = []): Contents {
  const closed = (...names: string[]): Package[] =>
    withDependencies(packages, names).flatMap((name) => packages.get(name) ?? []);
  const ships = (item: Package): boolean => item.hasStage && item.kind !== 'host';
  const sdkToolchain = closed(roots.toolchain, roots.sdk).filter(ships);
  return {
    toolchain: closed(roots.toolchain),
    sdkToolchain,
    sdkPackages: closed(roots.debugTools, ...chosen)
      .filter((item) => ships(item) && !sdkToolchain.includes(item))
      .sort((a, b) => byCodeUnit(a.name, b.name)),
    image: closed(roots.skeleton, roots.toolchain, roots.debugTools, ...chosen, ...system, kernelPackage).filter(
      (item) => item.kind === 'target',
    ),
  };
}
