import { InputFailure } from '../errors.js';
import { shipped } from '../system/installation.js';
import type { Board } from '../catalogue/boards.js';
import { unknownWord } from '../text/nearest.js';
import type { Project } from '../project/project.js';
import type { Rootfs } from '../manifest/rootfs.js';
import { treeStageName } from './rootfs-tree.js';
import { formatStageName } from './rootfs.js';
import { makeStage, shippedScript, type Stage } from './stage.js';

/** A container that runs the firmware, the stages that it needs beyond the project's, and its command. */
export interface Emulation {
  stage: Stage;
  stages: Stage[];
  command: string[];
}

function rootfsOf(project: Project): Rootfs {
  if (project.rootfs) return project.rootfs;
  throw new InputFailure(`${project.file}: there is no firmware to run. Add "rootfs:" to the manifest.`);
}

/** Runs a command of the firmware, or its shell, under user-mode QEMU. */
export function planRun(project: Project, command: string[]): Emulation {
  rootfsOf(project);
  const { name, cpu = '' } = project.target.qemu;
  const launcher = makeStage({
    name: 'rootfs-launcher',
    env: { EMULATED_CPU: cpu },
    inputs: { 'launch.c': { kind: 'file', file: shipped('images/scripts/run/launch.c') } },
    build: [['compile', shippedScript('images/scripts/run/compile.sh')]],
  });
  const stage = makeStage({
    name: 'run',
    tools: ['qemu-user'],
    env: { EMULATOR: name },
    inputs: {
      'tree.tar': { kind: 'result', stage: treeStageName },
      'launcher.tar': { kind: 'result', stage: launcher.name },
      'switch.sh': shippedScript('images/scripts/run/switch.sh'),
    },
    prepare: [['unpack', shippedScript('images/scripts/run/unpack.sh')]],
  });
  const program = command.length > 0 ? command : ['/bin/sh', '-l'];
  return { stage, stages: [launcher], command: ['/.embtk/busybox', 'sh', '/.embtk/switch.sh', ...program] };
}

/** Boots the kernel and one image on the board that the kernel's device trees name. */
export function planBoot(project: Project, boards: Board[], wanted?: string): Emulation {
  const made = rootfsOf(project).formats.map((format) => format.name);
  const { kernel } = project;
  if (!kernel) throw new InputFailure(`${project.file}: --boot needs a kernel. Add "kernel:" to the manifest.`);
  const board = boards.find(({ value }) => kernel.dtbs.includes(value.dtb));
  if (!board) {
    const known = boards.map(({ value }) => value.dtb).join(', ');
    throw new InputFailure(
      `${project.file}: --boot needs a board that QEMU has. The kernel's "dtbs" must make ${known}.`,
    );
  }

  const { emulator, dtb, memory, formats, 'flash-size': flashSize, 'command-line': commandLine } = board.value;
  const bootable = formats.map((format) => format.name);
  if (wanted && !bootable.includes(wanted))
    throw new InputFailure(`--format: ${unknownWord('format', wanted, bootable)}`);
  const format = formats.find(({ name }) => made.includes(name) && name === (wanted ?? name));
  if (!format) {
    const remedy = `Add ${wanted ?? `one of ${bootable.join(', ')}`} to the "formats" of "rootfs".`;
    throw new InputFailure(`${project.file}: there is no image to boot. ${remedy}`);
  }

  const stage = makeStage({
    name: 'boot',
    tools: ['qemu-system'],
    env: {
      EMULATOR: emulator,
      MACHINE: board.name,
      MEMORY: `${memory}B`,
      FLASH_SIZE: String(flashSize),
      MEDIUM: format.value.medium,
      KERNEL: kernel.image,
      DTB: dtb,
      COMMAND_LINE: [commandLine, format.value.root ?? []].flat().join(' '),
    },
    inputs: {
      'kernel.tar': { kind: 'result', stage: kernel.stage },
      'image.tar': { kind: 'result', stage: formatStageName(format.name) },
      'boot.sh': shippedScript('images/scripts/run/boot.sh'),
    },
  });
  return { stage, stages: [], command: ['sh', '/stage/boot.sh'] };
}
