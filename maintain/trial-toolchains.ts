import { InputFailure } from '../dist/base/errors.js';
import { loadProject } from '../dist/load/project/load.js';

interface Trial {
  target: object;
  toolchain: object;
}

/** What the catalogue is built with: the quick start's toolchain, and another for the packages that refuse that one. */
export const usualTrial: Trial = {
  target: { cpu: 'cortex-a9', hardening: 'full' },
  toolchain: { compiler: 'clang', libc: 'musl' },
};
export const otherTrial: Trial = {
  target: { cpu: 'cortex-a53', hardening: 'full' },
  toolchain: { compiler: 'gcc', libc: 'glibc' },
};

/** Whether `check` takes a built-in package with this target and toolchain. */
export function accepts({ target, toolchain }: Trial, name: string): boolean {
  try {
    return Boolean(loadProject('trial.yaml', JSON.stringify({ target, toolchain, packages: [name] })));
  } catch (error) {
    if (error instanceof InputFailure) return false;
    throw error;
  }
}

/** What a built-in package is tried with: `wanted`, unless it refuses that. */
export function trialOf(name: string, wanted: Trial = usualTrial): Trial {
  return accepts(wanted, name) ? wanted : otherTrial;
}
