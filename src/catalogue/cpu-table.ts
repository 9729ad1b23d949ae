import { InputFailure, type Problem } from '../errors.js';
import { shipped } from '../system/installation.js';
import { boolean, integer, name, text, word } from '../yaml/scalars.js';
import { dictionary, type Entry, list, optional, record, required, type ValueOf } from '../yaml/shape.js';
import { readYaml } from '../yaml/yaml-file.js';

export const endianShape = word('byte order', ['little', 'big'], {
  aliases: { little: ['le', 'el', 'little-endian'], big: ['be', 'eb', 'big-endian'] },
});
export const floatShape = word('float ABI', ['hard', 'soft', 'softfp'], {
  aliases: { hard: ['hf', 'hard-float'], soft: ['sf', 'soft-float'] },
});
export const compilerShape = word('compiler', ['clang', 'gcc'], {
  aliases: { clang: ['llvm', 'clang++'], gcc: ['gnu', 'g++'] },
});

export type Endian = ValueOf<typeof endianShape>;
export type Float = ValueOf<typeof floatShape>;
export type Compiler = ValueOf<typeof compilerShape>;

const abiRow = record({
  arch: required(name, 'The architecture, whatever the byte order.'),
  bits: required(word('width', ['32', '64']), 'The size of a pointer.'),
  little: required(name, "The triple's first word for little-endian."),
  big: optional(name, "The triple's first word for big-endian."),
  suffix: optional(name, 'The end of the triple.'),
  flag: optional(text, "The compilers' flag."),
});

const familyRow = record({
  'elf-machine': required(integer(1, 0xffff), "ELF's e_machine."),
  'kernel-arch': required(name, "Linux's ARCH."),
  'cpu-option': required(text, "The compilers' option that takes a CPU's name."),
  endians: required(list(endianShape), 'Its byte orders.'),
  floats: required(dictionary(floatShape, text), "Its float ABIs, each with the compilers' flag."),
  abis: required(dictionary(name, abiRow), 'Its ABIs.'),
});

const gapRow = record({
  compiler: required(compilerShape, 'The compiler that cannot build for it.'),
  reason: required(text, 'Why not.'),
  nearest: optional(name, 'A CPU whose code also runs on it.'),
});

const cpuRow = record({
  family: required(name, 'A key of "families".'),
  aliases: optional(list(name), 'Other names of the same CPU.'),
  isa: required(name, 'Its instruction set.'),
  flag: optional(text, "The compilers' flag, where they know the CPU by another name."),
  qemu: optional(name, "The nearest of QEMU's CPUs."),
  fpu: optional(name, 'The default FPU. An ARM core without one has soft float only.'),
  'largest-fpu': optional(name, 'The largest FPU that it is made with, if not the default.'),
  floats: optional(list(floatShape), "Its float ABIs, if not the family's."),
  abis: optional(list(name), "Its ABIs, if not the family's."),
  mmu: optional(boolean, 'False for a core with no MMU.'),
});

const tableShape = record({
  format: required(integer(1, 1), 'The version of this format.'),
  families: required(dictionary(name, familyRow), 'Architectures.'),
  fpus: required(dictionary(name, list(name)), "ARM's FPUs."),
  gaps: required(dictionary(name, gapRow), 'What a compiler cannot build for.'),
  cpus: required(dictionary(name, cpuRow), 'CPUs.'),
});

export type Abi = ValueOf<typeof abiRow> & { name: string };

/** A row of recipes/cpus.yaml, with what its family gives it. The first of each list of choices is the default. */
export interface Cpu {
  name: string;
  aliases: string[];
  family: string;
  isa: string;
  flag: string;
  elfMachine: number;
  kernelArch: string;
  qemu?: string;
  mmu: boolean;
  endians: Endian[];
  floats: Float[];
  floatFlags: Partial<Record<Float, string>>;
  abis: Abi[];
  fpus: string[];
  gap?: ValueOf<typeof gapRow>;
}

function byName<T>(entries: Entry<T>[]): Map<string, T> {
  return new Map(entries.map((entry) => [entry.name, entry.value]));
}

function readTable(): { cpus: Map<string, Cpu>; fpus: Map<string, string[]> } {
  const problems: Problem[] = [];
  const document = readYaml(shipped('recipes/cpus.yaml'), problems);
  const table = document && tableShape.read(document, problems);
  if (!table || problems.length > 0) throw new InputFailure(problems);
  const [families, fpus, gaps] = [byName(table.families), byName(table.fpus), byName(table.gaps)];

  const cpus = table.cpus.map(({ name, at, value: row }): Cpu => {
    const family = families.get(row.family);
    if (!family) throw new InputFailure([{ at, message: `"${row.family}" is not one of the table's families.` }]);
    const abis = family.abis.map((abi): Abi => ({ ...abi.value, name: abi.name }));
    const features = fpus.get(row['largest-fpu'] ?? row.fpu ?? '');
    const fitting = [...fpus].filter(([, needs]) => needs.every((need) => features?.includes(need)));
    const floats = family.floats.map((float) => float.name as Float);
    return {
      name,
      aliases: row.aliases ?? [],
      family: row.family,
      isa: row.isa,
      flag: row.flag ?? `${family['cpu-option']}=${name}`,
      elfMachine: family['elf-machine'],
      kernelArch: family['kernel-arch'],
      qemu: row.qemu,
      mmu: row.mmu ?? true,
      endians: family.endians,
      floats: row.floats ?? (row.family === 'arm' && !row.fpu ? ['soft'] : floats),
      floatFlags: Object.fromEntries(byName(family.floats)),
      abis: row.abis?.flatMap((wanted) => abis.filter((abi) => abi.name === wanted)) ?? abis,
      fpus: row.fpu ? [...new Set([row.fpu, ...fitting.map(([fpu]) => fpu)])] : [],
      gap: gaps.get(name) ?? gaps.get(row.isa),
    };
  });
  return { cpus: new Map(cpus.map((cpu) => [cpu.name, cpu])), fpus };
}

/** Every CPU by name, and every ARM FPU with the features that it needs. */
export const { cpus, fpus } = readTable();
