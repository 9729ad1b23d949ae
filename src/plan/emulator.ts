import type { Target } from '../load/manifest/target.js';

/** The tool group that runs a target's program in a stage. */
export const emulatorTools = 'qemu-user';

/** The command that runs a target program with the libraries of `root`. It must not inherit fakeroot's preloaded library. */
export function emulatorCommand({ qemu }: Target, root: string): string {
  const cpu = qemu.cpu ? ` -cpu ${qemu.cpu}` : '';
  return `qemu-${qemu.name}${cpu} -L ${root} -U LD_PRELOAD -U LD_LIBRARY_PATH`;
}
