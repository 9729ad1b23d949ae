// What a package's build is told when it asks about the machine or asks Git. docs/build-systems.md lists the answers.
import type { Package, Project } from '../../load/project/project.js';
import { emulatorCommand, emulatorTools } from '../emulator.js';
import { packageScript } from './guards.js';
import { isOrdinary } from './traits.js';
import { folders, type Input, type NamedStep } from '../stage.js';

export interface Answers {
  /** The recipe's own variables win over these. */
  env: Record<string, string>;
  inputs: Record<string, Input>;
  prepare: NamedStep[];
}

export function answersOf({ target }: Project, item: Package): Answers {
  if (!isOrdinary(item)) return { env: {}, inputs: {}, prepare: [] };
  const { source, tools = [], 'git-answers': stated = [] } = item.recipe;
  const checkout = source?.kind === 'checkout' && source.checkout.system === 'git' ? source.checkout : undefined;
  const machine = target.kernelMachine;
  const lines = stated.map(({ name, value }) => `${name}\t${value}`);
  return {
    env: {
      EMBTK_MACHINE: machine,
      EMBTK_BITS: String(target.elf.bits),
      // bash and make keep these if they find them set.
      HOSTTYPE: machine,
      MACHTYPE: target.triple,
      MAKE_HOST: target.triple,
      ...(checkout?.ref && { EMBTK_GIT_REF: checkout.ref }),
      ...(lines.length > 0 && { EMBTK_GIT_ANSWERS: lines.join('\n') }),
      ...(tools.some(({ value }) => value === emulatorTools) && { QEMU: emulatorCommand(target, folders.sysroot) }),
    },
    inputs: checkout ? { commit: { kind: 'commit', checkout } } : {},
    prepare: [['machine', packageScript('machine')]],
  };
}
