import { argumentList } from '../recipe/word-lists.js';
import { boolean, matching, name, text, word } from '../../base/yaml/scalars.js';
import { dictionary, list, located, optional, record, required, type ValueOf } from '../../base/yaml/shape.js';
import { size } from '../../base/yaml/sizes.js';

const medium = word('medium', ['memory', 'card', 'flash', 'virtio-mmio', 'virtio-pci']);

export const qemuShape = record({
  emulator: required(name, 'Completes the name of the program: qemu-system-arm.'),
  tools: optional(
    list(located(name)),
    'The tool groups that hold it. The default is qemu-system, for ARM and AArch64.',
  ),
  machine: required(text, "QEMU's name for the board, and its properties."),
  memory: required(size, 'The size of its memory.'),
  args: optional(argumentList, 'More arguments of QEMU. The boot files are in the folder boot.'),
  network: optional(name, "QEMU's name for a network device to add, where the machine has none of its own."),
  disk: optional(medium, 'The device that holds the disk image.'),
  'load-kernel': optional(boolean, 'Whether QEMU loads the kernel itself, in place of a bootloader.'),
  dtb: optional(located(text), "With load-kernel: the device tree to load. The default is the kernel's first."),
  'command-line': optional(text, "With load-kernel: more of the kernel's command line."),
  without: optional(
    list(matching(/^(\/[\w,.+@-]+)+(:[\w,.+?#-]+)?$/, "a device tree's /NODE or /NODE:PROPERTY")),
    'With load-kernel: nodes and properties to take out of the device tree, since QEMU lacks that hardware.',
  ),
  'flash-size': optional(size, 'The size of its first flash bank.'),
  formats: optional(
    dictionary(
      name,
      record({
        medium: required(medium, 'The device that holds the image.'),
        root: optional(text, 'More of the command line.'),
      }),
    ),
    'With load-kernel: the root images that it boots with no disk, in order of preference.',
  ),
});

export type Qemu = ValueOf<typeof qemuShape>;
